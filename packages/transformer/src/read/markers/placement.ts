/** Decides what a marker on a piece of syntax applies to. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Problem } from "../../model/diagnostics.js";
import { hasModifier, nameText, unwrap } from "../source.js";
import { isPlainDeclaration, namesPlainType, whyNoData } from "../types/tag-placement.js";

export interface Placement {
  /** The class to generate code for, even if the marker is refused. */
  owner?: ts.ClassLikeDeclaration;
  /** The class or type, or the declaration of a member. */
  target?: ts.Node;
  /** Set if the target is a plain type, or a member of one. */
  plain?: "type" | "member";
  refusal?: { problem: Problem; reason: string };
}

export function isFunction(ts: Compiler, node: ts.Expression | undefined): boolean {
  const value = node && unwrap(ts, node);
  return (
    value !== undefined && (ts.isArrowFunction(value) || ts.isFunctionExpression(value) || ts.isClassExpression(value))
  );
}

interface Assignment {
  name: ts.MemberName;
  value: ts.Expression;
}

/** The parts of `this.name = value`. */
export function assignmentToThis(ts: Compiler, node: ts.Node): Assignment | undefined {
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const { left, right } = node;
  const assigns = ts.isPropertyAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword;
  return assigns ? { name: left.name, value: right } : undefined;
}

/** In JavaScript, `this.name = value` in a constructor declares a member. */
export function assignedMember(ts: Compiler, node: ts.Node): Assignment | undefined {
  if (!(node.flags & ts.NodeFlags.JavaScriptFile) || !ts.isExpressionStatement(node)) return undefined;
  const inConstructor = ts.findAncestor(node, ts.isFunctionLike)?.kind === ts.SyntaxKind.Constructor;
  return inConstructor ? assignmentToThis(ts, node.expression) : undefined;
}

/** The class that a statement defines, as `const A = class {}` does. */
function classIn(ts: Compiler, node: ts.Node): ts.ClassLikeDeclaration | undefined {
  if (ts.isClassLike(node)) return node;
  let inner: ts.Node | undefined;
  if (ts.isVariableStatement(node)) inner = node.declarationList.declarations[0];
  else if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node)) inner = node.initializer;
  else if (ts.isReturnStatement(node) || ts.isExportAssignment(node) || ts.isExpressionStatement(node))
    inner = node.expression;
  else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) inner = node.right;
  else if (ts.isExpression(node) && unwrap(ts, node) !== node) inner = unwrap(ts, node);
  return inner && classIn(ts, inner);
}

function whyNotPrinted(ts: Compiler, node: ts.Node, owner: ts.ClassLikeDeclaration): string | undefined {
  if (ts.isParameter(node)) {
    if (ts.isParameterPropertyDeclaration(node, node.parent)) return undefined;
    return "is on a parameter that is not a property. Add 'public' or 'readonly' to it, or mark the field that it sets.";
  }
  if (!ts.isClassElement(node)) return undefined;
  if (hasModifier(ts, node, ts.ModifierFlags.Static)) return "is on a static member, which never prints. Remove it.";
  if (!ts.isPropertyDeclaration(node) && !ts.isAccessor(node))
    return "is on a method, which never prints. Put it on a field or a getter.";
  if (ts.isPropertyDeclaration(node) && isFunction(ts, node.initializer))
    return "is on a field that holds a function, which never prints. Remove it.";
  const name = nameText(ts, node.name);
  if (name === undefined)
    return "is on a member with a computed name, which never prints. Remove it, or write the name out.";
  const readable =
    !ts.isSetAccessor(node) ||
    owner.members.some((other) => ts.isGetAccessor(other) && nameText(ts, other.name) === name);
  return readable ? undefined : "is on a setter with no getter, which never prints. Mark the field that it sets.";
}

function refuse(reason: string, owner?: ts.ClassLikeDeclaration): Placement {
  return { owner, refusal: { problem: "misplacedMarker", reason } };
}

function placeOnPlainType(ts: Compiler, node: ts.Node): Placement {
  const isMember = isPlainDeclaration(ts, node.parent) && (ts.isTypeElement(node) || ts.isObjectLiteralElement(node));
  if (isMember) {
    const reason = whyNoData(ts, node);
    return reason ? { refusal: { problem: "markerOnType", reason } } : { target: node, plain: "member" };
  }
  if (namesPlainType(ts, node)) return { target: node, plain: "type" };
  return refuse("is not on a class, a type, a schema or one of their members. Move it there.");
}

export function place(ts: Compiler, node: ts.Node | undefined): Placement {
  if (!node) return refuse("stands before nothing. Put it before a class or one of its members.");
  const isMember =
    (ts.isClassElement(node) && ts.isClassLike(node.parent)) ||
    (ts.isParameter(node) && ts.isClassLike(node.parent.parent));
  const owner = isMember || assignedMember(ts, node) ? ts.findAncestor(node.parent, ts.isClassLike) : classIn(ts, node);
  if (!owner) return placeOnPlainType(ts, node);
  if (ts.findAncestor(owner, (each) => hasModifier(ts, each as ts.Declaration, ts.ModifierFlags.Ambient))) {
    return refuse("is in an ambient declaration, which has no code. Use createPrinter<T>({ rules }) instead.");
  }
  if (!isMember && !assignedMember(ts, node)) return { owner, target: owner };
  const reason = whyNotPrinted(ts, node, owner);
  return reason ? refuse(reason, owner) : { owner, target: node };
}
