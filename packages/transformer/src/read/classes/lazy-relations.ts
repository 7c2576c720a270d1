import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { nameText } from "../source.js";

const RELATION = /\b(?:One|Many)To(?:One|Many)$/;

function saysLazy(ts: Compiler, options: ts.Expression): boolean {
  const entries = ts.isObjectLiteralExpression(options) ? options.properties.filter(ts.isPropertyAssignment) : [];
  return entries.some(
    ({ name, initializer }) => nameText(ts, name) === "lazy" && initializer.kind !== ts.SyntaxKind.FalseKeyword,
  );
}

/** TypeORM makes a relation with `lazy: true` a promise, whatever type it is declared with. */
export function isLazyRelation(ts: Compiler, member: ts.Node): boolean {
  const decorators = (ts.canHaveDecorators(member) && ts.getDecorators(member)) || [];
  return decorators
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .some((call) => RELATION.test(call.expression.getText()) && call.arguments.some((each) => saysLazy(ts, each)));
}
