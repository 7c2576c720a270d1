/** One index of the names that a project writes, so that looking up every function's name stays linear. */
import type * as ts from "typescript";
import { remembered, sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { forEachDescendant } from "../../read/source.js";

const indexOf = remembered((code, _program: ts.Program) => {
  const index = new Map<string, ts.MemberName[]>();
  const add = (node: ts.Node): void => {
    if (code.ts.isMemberName(node)) (index.get(node.text) ?? index.set(node.text, []).get(node.text)!).push(node);
  };
  for (const file of sourceFiles(code)) forEachDescendant(file, add);
  return index;
});

/** Wherever the project writes a name, whatever it means there. */
export function indexedMentions(code: Codebase, name: string): readonly ts.MemberName[] {
  return indexOf(code, code.program).get(name) ?? [];
}
