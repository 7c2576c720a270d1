/** Adds `optionsToString` to marked classes in declaration files. */
import MagicString from "magic-string";
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { ClassModel } from "../model/source-model.js";
import { qualifiedName } from "../read/own-class.js";
import { forEachDescendant } from "../read/source.js";
import type { FilePlan } from "../validate/file.js";
import { parseStatements } from "./snippets.js";
import { withMembers } from "./to-ast.js";

type Compiled = { plan: FilePlan };

const SIGNATURE = "optionsToString(): string;";

function lacking({ plan }: Compiled): ClassModel[] {
  return plan.classes.map(({ model }) => model).filter((model) => !model.declaresMethod);
}

export function declareInAst(
  ts: Compiler,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  compiled: Compiled,
): ts.SourceFile {
  const ends = new Set(lacking(compiled).map((model) => model.end));
  const visit = (node: ts.Node): ts.Node => {
    if (!ts.isClassDeclaration(node))
      return ts.isModuleDeclaration(node) || ts.isModuleBlock(node) ? ts.visitEachChild(node, visit, context) : node;
    if (!ends.has(ts.getOriginalNode(node).end)) return node;
    const [holder] = parseStatements(ts, `declare class C { ${SIGNATURE} }`);
    return withMembers(ts, node, (holder as ts.ClassDeclaration).members);
  };
  return ts.visitEachChild(file, visit, context);
}

/** Takes no line of its own, so that the declaration map stays true. */
export function declareInText(ts: Compiler, text: string, compiled: Compiled): string {
  const names = new Set(lacking(compiled).map((model) => model.name));
  const output = new MagicString(text);
  forEachDescendant(ts.createSourceFile("types.d.ts", text, ts.ScriptTarget.Latest, true), (node) => {
    if (ts.isClassDeclaration(node) && names.has(qualifiedName(ts, node)))
      output.appendLeft(node.members.end, ` ${SIGNATURE}`);
  });
  return output.toString();
}
