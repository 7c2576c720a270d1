/** What syntax alone says about a member's type. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Hint } from "../../model/source-model.js";
import { lookUpName } from "../scope.js";
import { forEachNode, unwrap } from "../source.js";

/** A member's annotation and value, where it has them. */
export interface MemberSyntax {
  type?: ts.TypeNode;
  value?: ts.Expression;
}

const CONVERSIONS = new Map<string, Hint>([
  ["String", "string"],
  ["Number", "number"],
  ["parseInt", "number"],
  ["parseFloat", "number"],
  ["Boolean", "boolean"],
]);

const BUILT_IN = /^(?:(?:Readonly)?(?:Array|Set|Map)|Readonly|Record|Partial|Date|URL|RegExp|Error|Buffer|Uint8Array)$/;

function typeHint(ts: Compiler, type: ts.TypeNode): Hint {
  if (ts.isLiteralTypeNode(type)) return valueHint(ts, type.literal);
  if (ts.isUnionTypeNode(type)) {
    const hints = new Set(type.types.map((each) => typeHint(ts, each)));
    return hints.size === 1 ? [...hints][0] : undefined;
  }
  const keyword = ts.tokenToString(type.kind);
  return keyword === "string" || keyword === "number" || keyword === "boolean" ? keyword : undefined;
}

function valueHint(ts: Compiler, written: ts.Expression): Hint {
  if (ts.isAssertionExpression(written) && !ts.isConstTypeReference(written.type)) return typeHint(ts, written.type);
  const node = unwrap(ts, written);
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return "string";
  if (ts.isNumericLiteral(node)) return "number";
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) return "boolean";
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === ts.SyntaxKind.ExclamationToken ? "boolean" : valueHint(ts, node.operand);
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) return CONVERSIONS.get(node.expression.text);
  if (ts.isPropertyAccessExpression(node) && node.expression.getText() === "process.env") return "string";
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = ts.tokenToString(node.operatorToken.kind)!;
  if (/^(?:[=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return "boolean";
  if (operator === "+")
    return [valueHint(ts, node.left), valueHint(ts, node.right)].includes("string") ? "string" : undefined;
  return /^(?:\?\?|\|\||[-*/%])$/.test(operator) ? valueHint(ts, node.right) : undefined;
}

export function hintOf(ts: Compiler, { type, value }: MemberSyntax): Hint {
  return type ? typeHint(ts, type) : value && valueHint(ts, value);
}

/** Whether syntax leaves it open that a value is a string. A named type is taken for an object's. */
export function mayBeText(ts: Compiler, { type, value }: MemberSyntax): boolean {
  if (type && ts.isUnionTypeNode(type)) return type.types.some((each) => mayBeText(ts, { type: each }));
  if (type) return typeHint(ts, type) === "string";
  const hint = value && valueHint(ts, value);
  if (hint || !value) return hint === "string";
  const node = unwrap(ts, value);
  return !(ts.isNewExpression(node) || ts.isObjectLiteralExpression(node) || ts.isFunctionLike(node));
}

/** Whether an annotation says that a member is a promise, which must hold even where its imports do not resolve. */
export function namesPromise(ts: Compiler, { type }: MemberSyntax): boolean {
  if (type && ts.isUnionTypeNode(type)) return type.types.some((each) => namesPromise(ts, { type: each }));
  return type !== undefined && ts.isTypeReferenceNode(type) && /^Promise(?:Like)?$/.test(type.typeName.getText());
}

function isBuiltIn(ts: Compiler, name: ts.Node): boolean {
  return BUILT_IN.test(name.getText()) && !lookUpName(ts, name.getText(), name);
}

function namesOtherTypes(ts: Compiler, root: ts.TypeNode): boolean {
  let names = false;
  forEachNode(root, (node) => {
    if (ts.isTypeReferenceNode(node)) names ||= !isBuiltIn(ts, node.typeName);
    else names ||= ts.isTypeQueryNode(node) || ts.isImportTypeNode(node) || ts.isThisTypeNode(node);
  });
  return names;
}

function yieldsOtherTypes(ts: Compiler, written: ts.Expression): boolean {
  if (valueHint(ts, written)) return false;
  if (ts.isAssertionExpression(written) && !ts.isConstTypeReference(written.type))
    return namesOtherTypes(ts, written.type);
  const node = unwrap(ts, written);
  const yields = (each: ts.Expression): boolean => yieldsOtherTypes(ts, each);
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(yields);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.some((each) => !ts.isPropertyAssignment(each) || yields(each.initializer));
  if (!ts.isNewExpression(node)) return !ts.isLiteralExpression(node) && node.kind !== ts.SyntaxKind.NullKeyword;
  if (!isBuiltIn(ts, node.expression)) return true;
  if (!/^(?:Set|Map|Array)$/.test(node.expression.getText())) return false;
  return node.typeArguments?.some((type) => namesOtherTypes(ts, type)) ?? node.arguments?.some(yields) ?? false;
}

/** False where the checker could add nothing, so that a host with no program need not build one. */
export function needsChecker(ts: Compiler, { type, value }: MemberSyntax): boolean {
  return type ? namesOtherTypes(ts, type) : value !== undefined && yieldsOtherTypes(ts, value);
}
