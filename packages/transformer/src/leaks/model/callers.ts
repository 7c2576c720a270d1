/** Looks beyond a function for what its parameters are given. */
import type * as ts from "typescript";
import { callAt, type Call } from "../../read/calls/callees.js";
import { memoized, mentionsOf, symbolOf, type Codebase } from "../../read/calls/codebase.js";
import { argumentSteps, type Step } from "./steps.js";
import { isTestDouble } from "./test-files.js";

/** The call of a setter that an assignment makes, if it makes one. */
export function setterCallAt(code: Codebase, node: ts.Node): Call | undefined {
  const { ts } = code;
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const { left: callee, right } = node;
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const target = symbolOf(code, callee)?.declarations?.find(ts.isSetAccessor);
  return target?.body && { node, callee, receiver: callee.expression, args: [right], target, name: callee.name.text };
}

export const callersOf = memoized((code, target: ts.Node): Call[] => {
  const { ts } = code;
  const named = ts.findAncestor(target, (node) => (node as ts.NamedDeclaration).name !== undefined);
  const name = (named as ts.NamedDeclaration | undefined)?.name?.getText();
  return (name ? mentionsOf(code, name) : []).flatMap((mention) => {
    const callee = ts.isPropertyAccessExpression(mention.parent) ? mention.parent : mention;
    const call = callAt(code, callee.parent) ?? setterCallAt(code, callee.parent);
    return call?.target === target && !isTestDouble(code, call.node, target) ? call : [];
  });
});

/** Steps from a parameter to its argument in every call of its function. */
export function callerSteps(code: Codebase, { node, view }: Step): Step[] {
  if (!code.ts.isParameter(node)) return [];
  return callersOf(code, node.parent).flatMap((call) => argumentSteps(code, call, node, view));
}
