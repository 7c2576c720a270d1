/** Decides whether a tag stands on a plain type or on one of its members. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { nameText } from "../source.js";

/** The declarations whose members can carry tags. */
export type PlainDeclaration = ts.InterfaceDeclaration | ts.TypeLiteralNode | ts.ObjectLiteralExpression;

export function isPlainDeclaration(ts: Compiler, node: ts.Node): node is PlainDeclaration {
  return ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node) || ts.isObjectLiteralExpression(node);
}

/** The members that hold data under a name that is known at compile time. */
export function dataMembers(ts: Compiler, declaration: PlainDeclaration): Map<string, ts.NamedDeclaration> {
  const all: readonly ts.NamedDeclaration[] = ts.isObjectLiteralExpression(declaration)
    ? declaration.properties
    : declaration.members;
  return new Map(all.filter((node) => !whyNoData(ts, node)).map((node) => [nameText(ts, node.name)!, node]));
}

/** Why a tag on this member of a plain declaration could have no effect. */
export function whyNoData(ts: Compiler, node: ts.Node): string | undefined {
  if (ts.isIndexSignatureDeclaration(node))
    return "is on an index signature, which has no name. Give its values the type Secret instead.";
  if (ts.isSpreadAssignment(node)) return "is on a spread. Put it on the key where that key is declared.";
  const isFunctionType = ts.isPropertySignature(node) && node.type !== undefined && ts.isFunctionTypeNode(node.type);
  if (isFunctionType || (ts.isFunctionLike(node) && !ts.isGetAccessor(node)))
    return "is on a method, which never prints. Put it on a property.";
  if (nameText(ts, (node as ts.NamedDeclaration).name) === undefined)
    return "is on a member with a computed name. Write the name out, or give the member the type Secret.";
  return undefined;
}

/** Whether `OptionsToString` on this node marks a plain type as a whole. */
export function namesPlainType(ts: Compiler, node: ts.Node): boolean {
  return (
    isPlainDeclaration(ts, node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isVariableStatement(node) ||
    ts.isExportAssignment(node)
  );
}

/** The name of the interface, alias or variable that a node belongs to. */
export function plainTypeName(ts: Compiler, node: ts.Node): string {
  const start = ts.isVariableStatement(node) ? node.declarationList.declarations[0]! : node;
  const names: string[] = [];
  for (let at: ts.Node | undefined = start; at && !ts.isSourceFile(at); at = at.parent) {
    const name = ts.isPropertyAccessExpression(at) ? undefined : nameText(ts, (at as ts.NamedDeclaration).name);
    if (name !== undefined) names.unshift(name);
    if (name !== undefined && !isPlainDeclaration(ts, at.parent)) break;
  }
  return names.join(".") || "(anonymous type)";
}
