/** Applies a plan to a declaration file. */
import MagicString from "magic-string";
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import { DECLARED_METHOD, type DeclarationPlan } from "../model/declarations.js";
import { qualifiedName } from "../read/own-class.js";
import { declaredClasses, implementsClause } from "../read/declarations/plan.js";
import { parseStatements } from "./snippets.js";
import { withMembers } from "./to-ast.js";

const SIGNATURE = `${DECLARED_METHOD}(): string;`;
const UNCHECKED = `// @ts-nocheck: these types were checked before tostringer added ${DECLARED_METHOD} to some`;

export function applyToDeclarationAst(
  ts: Compiler,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  plan: DeclarationPlan,
): ts.SourceFile {
  const { factory } = ts;
  function visitClass(node: ts.ClassDeclaration): ts.Node {
    const name = qualifiedName(ts, ts.getOriginalNode(node) as ts.ClassDeclaration);
    const clause = implementsClause(ts, node);
    const dropped = plan.unimplemented.get(name) ?? [];
    const kept = clause?.types.filter((_, index) => !dropped.includes(index)) ?? [];
    const narrowed = clause && kept.length > 0 ? factory.updateHeritageClause(clause, kept) : undefined;
    const result = ts.visitEachChild(node, (child) => (child === clause ? narrowed : child), context);
    if (!plan.gaining.has(name)) return result;
    const [holder] = parseStatements(ts, `declare class C { ${SIGNATURE} }`);
    return withMembers(ts, result, (holder as ts.ClassDeclaration).members);
  }
  function visit(node: ts.Node): ts.Node {
    if (ts.isClassDeclaration(node)) return visitClass(node);
    return ts.isModuleDeclaration(node) || ts.isModuleBlock(node) ? ts.visitEachChild(node, visit, context) : node;
  }

  const result = ts.visitEachChild(file, visit, context);
  if (!plan.unchecked) return result;
  // As a statement, since `removeComments` would take out a comment.
  const directive = factory.createExpressionStatement(factory.createIdentifier(UNCHECKED));
  return factory.updateSourceFile(result, [directive, ...result.statements], true);
}

/** Edits a declaration file or its map. No line moves, unless all do, so that the map stays true. */
export function applyToDeclarationText(ts: Compiler, path: string, text: string, plan: DeclarationPlan): string {
  if (path.endsWith(".map")) return plan.unchecked ? text.replace('"mappings":"', "$&;") : text;
  const output = new MagicString(text);
  for (const node of declaredClasses(ts, ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))) {
    const name = qualifiedName(ts, node);
    if (plan.gaining.has(name)) output.appendLeft(node.members.end, ` ${SIGNATURE}`);
    const clause = implementsClause(ts, node);
    const dropped = plan.unimplemented.get(name);
    if (!clause || !dropped) continue;
    const kept = clause.types.filter((_, index) => !dropped.includes(index)).map((type) => type.getText());
    output.update(clause.pos, clause.end, kept.length > 0 ? ` implements ${kept.join(", ")}` : "");
  }
  if (plan.unchecked) output.appendLeft(ts.getShebang(text) ? text.indexOf("\n") + 1 : 0, `${UNCHECKED}\n`);
  return output.toString();
}
