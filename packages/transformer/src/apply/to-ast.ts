/** Applies edits inside the compiler's own emit. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import { Code, source, type Edit } from "../model/code.js";
import type { Span } from "../model/diagnostics.js";
import { pathTo } from "../read/source.js";
import { Namer } from "./holes.js";
import { countDirectives, emittedAsCommonJs } from "./module-format.js";
import { parseSnippet, parseStatements, resolvableIdentifier, type NodeHole } from "./snippets.js";

export function withMembers(
  ts: Compiler,
  node: ts.ClassLikeDeclaration,
  added: readonly ts.ClassElement[],
): ts.ClassLikeDeclaration {
  const { factory } = ts;
  const members = ts.setTextRange(factory.createNodeArray([...node.members, ...added]), node.members);
  const parts = [node.modifiers, node.name, node.typeParameters, node.heritageClauses, members] as const;
  return ts.isClassDeclaration(node)
    ? factory.updateClassDeclaration(node, ...parts)
    : factory.updateClassExpression(node, ...parts);
}

/** `current` is `original` after the transformers that ran before this one. */
export function applyToAst(
  ts: Compiler,
  context: ts.TransformationContext,
  { current, original }: { current: ts.SourceFile; original: ts.SourceFile },
  edits: readonly Edit[],
): ts.SourceFile {
  const namer = new Namer(original.text);
  const target = { ts, context, namer };
  const pathOf = ({ start, end }: Span): ts.Node[] => {
    const path = [...pathTo(original, start)];
    return path.slice(0, path.findLastIndex((node) => node.end === end && node.getStart(original) === start) + 1);
  };
  /**
   * The path to the node that an edit applies to. A name has the same span as the export specifier or shorthand
   * property that it makes up, and the edit is then meant for that outer node.
   */
  const targetOf = (edit: Edit): ts.Node[] => {
    const path = edit.kind === "prepend" ? [] : pathOf(edit);
    const parent = path.at(-2);
    return parent && (ts.isExportSpecifier(parent) || ts.isShorthandPropertyAssignment(parent))
      ? path.slice(0, -1)
      : path;
  };
  const paths = edits.map(targetOf);
  const targets = edits.map((edit, index) => [paths[index]!.at(-1), edit] as const);
  const editAt = new Map(targets.filter(([, edit]) => edit.kind !== "wrap"));
  const wrapAt = new Map(targets.filter(([, edit]) => edit.kind === "wrap"));
  const onTheWay = new Set(paths.flat());
  const unapplied = new Set<Edit>(edits.filter((edit) => edit.kind === "append"));

  function nodeFor(hole: NodeHole): ts.Node {
    if (hole.kind === "source") return visit(pathOf(hole).at(-1)!)!;
    return resolvableIdentifier(ts, hole.name, [...pathTo(original, hole.from)].findLast(ts.isClassLike) ?? original);
  }

  function parseExpression(code: Code, replaced: ts.Node, fill = nodeFor): ts.Expression {
    const [statement] = parseSnippet(target, code, (text) => `(${text})`, fill);
    const { expression } = (statement as ts.ExpressionStatement).expression as ts.ParenthesizedExpression;
    return ts.setSourceMapRange(expression, replaced);
  }

  function inPlaceOf(node: ts.Node, value: ts.Expression): ts.Node {
    return ts.isShorthandPropertyAssignment(node) ? ts.factory.createPropertyAssignment(node.name.text, value) : value;
  }

  function visit(node: ts.Node): ts.Node | undefined {
    const parsed = ts.getOriginalNode(node);
    // Another transformer may have wrapped the user's code in nodes of its own.
    if (!onTheWay.has(parsed) && current === original) return node;
    const wrap = wrapAt.get(parsed);
    const edited = applyEdit(node, editAt.get(parsed));
    if (wrap?.kind !== "wrap") return edited;
    const code = new Code(`${wrap.before}${source(wrap)}${wrap.after}`);
    return inPlaceOf(
      node,
      parseExpression(code, node, () => (ts.isShorthandPropertyAssignment(node) ? node.name : edited!)),
    );
  }

  function applyEdit(node: ts.Node, edit: Edit | undefined): ts.Node | undefined {
    if (!edit) return ts.visitEachChild(node, visit, context);
    if (edit.kind === "remove") return ts.isStatement(node) ? ts.factory.createNotEmittedStatement(node) : undefined;
    if (edit.kind === "replace") return inPlaceOf(node, parseExpression(edit.code, node));
    if (edit.kind !== "append" || !ts.isClassLike(node)) return node;
    unapplied.delete(edit);
    const [holder] = parseSnippet(target, edit.code, (code) => `class C {\n${code}\n}`, nodeFor);
    return withMembers(ts, ts.visitEachChild(node, visit, context), (holder as ts.ClassDeclaration).members);
  }

  const prepended = edits.flatMap((edit) =>
    edit.kind === "prepend" ? parseSnippet(target, edit.code, (code) => code, nodeFor) : [],
  );
  const file = ts.visitEachChild(current, visit, context);
  if (unapplied.size > 0) {
    throw new Error(
      `tostringer: another transformer replaced a marked class in ${original.fileName}. List @tostringer/transformer first.`,
    );
  }
  const prologue = parseStatements(
    ts,
    namer.prologue({ commonJs: emittedAsCommonJs(ts, original, context.getCompilerOptions()) }).join("\n"),
  );
  const statements = file.statements.toSpliced(countDirectives(ts, file.statements), 0, ...prologue, ...prepended);
  return ts.factory.updateSourceFile(file, ts.setTextRange(ts.factory.createNodeArray(statements), file.statements));
}
