import type MagicString from "magic-string";
import type * as ts from "typescript";
import { writtenAsCommonJs } from "../../apply/module-format.js";
import { applyToText } from "../../apply/to-text.js";
import { compileFile, type Compiled } from "../../pipeline.js";
import { sharedPolicySpecifier } from "./project/shared-policy.js";
import type { CompileEnvironment } from "./project/workspace.js";

export interface TextResult extends Compiled {
  /** The program that was asked for types, if any was. */
  program: ts.Program | undefined;
  /** Gives the edited text, for a file that has edits. `whole` is the component, if the text is its script. */
  apply(keepLines: boolean, whole?: string): MagicString;
}

export function compileText(
  { ts, project, program }: CompileEnvironment,
  fileName: string,
  text: string,
  followsImports = false,
): TextResult {
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  let asked: ts.Program | undefined;
  const shared = followsImports && !writtenAsCommonJs(ts, file) ? sharedPolicySpecifier(project, fileName) : undefined;
  const compiled = compileFile(ts, file, project, (each) => (asked = program.programFor(each)), shared);
  return {
    ...compiled,
    program: asked,
    apply: (keepLines, whole = text) => applyToText(ts, file, compiled.edits, keepLines, whole),
  };
}
