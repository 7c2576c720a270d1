/** Applies a plan to a declaration file. */
import MagicString from "magic-string";
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import { DECLARED_METHOD, type DeclarationPlan } from "../model/declarations.js";
import type { TextFile } from "../model/diagnostics.js";
import { qualifiedName } from "../read/classes/own-class.js";
import { declaredClasses } from "../read/declarations/plan.js";
import { tagComments } from "../read/declarations/type-tags.js";
import { implementsClause } from "../read/source.js";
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
    if (!plan.augmented.has(name)) return result;
    const [holder] = parseStatements(ts, `declare class C { ${SIGNATURE} }`);
    return withMembers(ts, result, (holder as ts.ClassDeclaration).members);
  }
  function visit(node: ts.Node): ts.Node {
    if (ts.isClassDeclaration(node)) return visitClass(node);
    return ts.isModuleDeclaration(node) || ts.isModuleBlock(node) ? ts.visitEachChild(node, visit, context) : node;
  }

  const result = ts.visitEachChild(file, visit, context);
  if (!plan.unchecked) return result;
  // The directive is emitted as a statement, because `removeComments` would take out a real comment.
  const directive = factory.createExpressionStatement(factory.createIdentifier(UNCHECKED));
  return factory.updateSourceFile(result, [directive, ...result.statements], true);
}

/**
 * Edits a declaration file or its source map. Edits stay within their lines, so the map holds. The one exception is a
 * line added at the top, for which the map is shifted.
 */
export function applyToDeclarationText(ts: Compiler, path: string, text: string, plan: DeclarationPlan): string {
  if (path.endsWith(".map")) return plan.unchecked ? text.replace('"mappings":"', "$&;") : text;
  const output = new MagicString(text);
  for (const node of declaredClasses(ts, ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))) {
    const name = qualifiedName(ts, node);
    if (plan.augmented.has(name)) output.appendLeft(node.members.end, ` ${SIGNATURE}`);
    const clause = implementsClause(ts, node);
    const dropped = plan.unimplemented.get(name);
    if (!clause || !dropped) continue;
    const kept = clause.types.filter((_, index) => !dropped.includes(index)).map((type) => type.getText());
    output.update(clause.pos, clause.end, kept.length > 0 ? ` implements ${kept.join(", ")}` : "");
  }
  if (plan.unchecked) output.appendLeft(ts.getShebang(text) ? text.indexOf("\n") + 1 : 0, `${UNCHECKED}\n`);
  return output.toString();
}

/** Writes the tags of plain types into the text of a declaration file. No line moves. Other output is left as it is. */
export function withTypeTags(
  ts: Compiler,
  program: ts.Program,
  sourceFileName: string,
  { fileName: path, text }: TextFile,
): string {
  if (!/\.d\.[cm]?ts$/.test(path)) return text;
  const output = new MagicString(text);
  const declarations = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  for (const [position, comment] of tagComments(ts, program, sourceFileName, declarations))
    output.appendLeft(position, comment);
  return output.toString();
}

/** Wraps the compiler's write callback, so that each declaration file is given its tags as it is written. */
export function writingTypeTags(ts: Compiler, program: ts.Program, write: ts.WriteFileCallback): ts.WriteFileCallback {
  return (path, text, byteOrderMark, onError, sources, data) => {
    const tagged =
      sources?.length === 1 ? withTypeTags(ts, program, sources[0]!.fileName, { fileName: path, text }) : text;
    // An incremental build takes the text before this position for the file's signature.
    const positions = data as { sourceMapUrlPos?: number } | undefined;
    if (positions?.sourceMapUrlPos !== undefined) positions.sourceMapUrlPos += tagged.length - text.length;
    write(path, tagged, byteOrderMark, onError, sources, data);
  };
}
