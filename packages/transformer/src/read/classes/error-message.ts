/** What an error's constructor puts into its message. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Reads } from "../../model/source-model.js";
import { withWrappers } from "../source.js";
import { membersStoring, parametersIn, readBody } from "./bodies.js";

/** Whether a parameter, or a property of it, goes into `message` as it is, where the runtime can find it again. */
function standsVerbatim(ts: Compiler, use: ts.Node, message: ts.Expression): boolean {
  for (let node = use; node !== message; node = node.parent) {
    const { parent } = node;
    const joins = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken;
    const passes = [
      ts.isTemplateSpan,
      ts.isTemplateExpression,
      ts.isPropertyAccessExpression,
      ts.isConditionalExpression,
    ];
    if (!joins && !passes.some((is) => is(parent)) && withWrappers(ts, node) === node) return false;
  }
  return true;
}

/** The argument of `super(...)`, as if it were the initialiser of `message`. */
export function readMessage(ts: Compiler, owner: ts.ClassLikeDeclaration): Reads[] {
  const constructor = owner.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
  const call = constructor
    ?.body!.statements.filter(ts.isExpressionStatement)
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
  const message = call?.arguments[0];
  if (!constructor || !message) return [];

  const reads: Reads = { name: "message", hint: "string", ...readBody(ts, message) };
  for (const { use, parameter } of parametersIn(ts, message)) {
    const kept = membersStoring(ts, constructor, parameter);
    if (kept.length > 0 && standsVerbatim(ts, use, message)) continue;
    reads.members.push(...kept);
    reads.properties.push(parameter.name.getText());
  }
  return reads.members.length + reads.properties.length > 0 ? [reads] : [];
}
