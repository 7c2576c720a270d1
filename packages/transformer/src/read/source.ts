/** Small queries about syntax nodes, which every reader uses. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Report, Span } from "../model/diagnostics.js";

/** A file being read. */
export interface Source {
  ts: Compiler;
  file: ts.SourceFile;
  report: Report;
}

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

/** The child of `node` whose text or leading trivia holds `position`. */
export function childAt(node: ts.Node, position: number): ts.Node | undefined {
  return node.forEachChild((child) => (child.pos <= position && position < child.end ? child : undefined));
}

/** The nodes that hold `position`, outermost first. */
export function* pathTo(file: ts.SourceFile, position: number): Generator<ts.Node> {
  for (let node = childAt(file, position); node; node = childAt(node, position)) yield node;
}

/** Visits a node, then all that is inside it. */
export function forEachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  forEachDescendant(node, visit);
}

export function forEachDescendant(node: ts.Node, visit: (node: ts.Node) => void): void {
  const walk = (child: ts.Node): void => {
    visit(child);
    child.forEachChild(walk);
  };
  node.forEachChild(walk);
}

function isTransparent(ts: Compiler, node: ts.Node): node is ts.ParenthesizedExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** An expression without the parentheses and type assertions around it. */
export function unwrap(ts: Compiler, node: ts.Expression): ts.Expression {
  return isTransparent(ts, node) ? unwrap(ts, node.expression) : node;
}

/** An expression with the parentheses and type assertions around it. */
export function withWrappers(ts: Compiler, node: ts.Node): ts.Node {
  return isTransparent(ts, node.parent) ? withWrappers(ts, node.parent) : node;
}

export function implementsClause(ts: Compiler, node: ts.ClassLikeDeclaration): ts.HeritageClause | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
}

export function hasModifier(ts: Compiler, node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** The text of a name that is known at compile time. */
export function nameText(ts: Compiler, name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name))
    return ts.isLiteralExpression(name.expression) ? name.expression.text : undefined;
  return ts.isMemberName(name) || ts.isLiteralExpression(name) ? name.text : undefined;
}
