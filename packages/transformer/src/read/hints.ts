/** What syntax alone says about a member's type. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Hint } from "../model/source-model.js";
import { declarationOf } from "./scope.js";
import { forEachNode, unwrap } from "./source.js";

/** A member's annotation and value, where it has them. */
export interface Declared {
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

const CONTAINERS =
  /^(?:(?:Readonly)?(?:Array|Set|Map)|Readonly|Record|Partial|Date|URL|RegExp|Error|Buffer|Uint8Array|Promise)$/;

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

export function hintOf(ts: Compiler, { type, value }: Declared): Hint {
  return type ? typeHint(ts, type) : value && valueHint(ts, value);
}

function mayNameEnum(ts: Compiler, root: ts.TypeNode): boolean {
  let may = false;
  const look = (node: ts.Node): void => {
    if (ts.isTypeQueryNode(node) || ts.isImportTypeNode(node) || ts.isIndexedAccessTypeNode(node)) may = true;
    if (!ts.isTypeReferenceNode(node)) return;
    const name = node.typeName.getText();
    const declaration = declarationOf(ts, name, node);
    may ||= declaration
      ? !ts.isClassLike(declaration) && !ts.isInterfaceDeclaration(declaration)
      : !CONTAINERS.test(name);
  };
  forEachNode(root, look);
  return may;
}

function mayYieldEnum(ts: Compiler, written: ts.Expression): boolean {
  if (valueHint(ts, written)) return false;
  if (ts.isAssertionExpression(written) && !ts.isConstTypeReference(written.type)) return mayNameEnum(ts, written.type);
  const node = unwrap(ts, written);
  if (ts.isArrayLiteralExpression(node)) return node.elements.some((element) => mayYieldEnum(ts, element));
  if (!ts.isNewExpression(node))
    return (
      !ts.isObjectLiteralExpression(node) && !ts.isLiteralExpression(node) && node.kind !== ts.SyntaxKind.NullKeyword
    );
  if (!/^(?:Set|Map|Array)$/.test(node.expression.getText())) return false;
  return (
    node.typeArguments?.some((type) => mayNameEnum(ts, type)) ??
    node.arguments?.some((each) => mayYieldEnum(ts, each)) ??
    false
  );
}

/** False where the checker could add nothing, so that a host with no program need not build one. */
export function mayHoldEnum(ts: Compiler, { type, value }: Declared): boolean {
  return type ? mayNameEnum(ts, type) : value !== undefined && mayYieldEnum(ts, value);
}
