/** Tells by syntax which nodes can write to a log. To resolve a call costs the checker far more than this does. */
import type * as ts from "typescript";
import { memoized, mentionsOf, type Codebase } from "../../read/calls/codebase.js";
import { words } from "../sources/secret-names.js";

/** No sink has the name of one of these methods of the language. */
const PLAIN_METHODS = words(
  "at concat includes indexOf join pop push shift slice splice unshift get set has add delete keys values entries " +
    "trim split replace replaceAll startsWith endsWith test toString toLowerCase toUpperCase toFixed now all resolve",
);
/** These can be given a function that logs, as in `users.forEach(print)`. One that is written in place is searched there. */
const ITERATORS = words("forEach map flatMap filter find findIndex some every sort then");

const isDeclaredByProject = memoized((code, name: string): boolean => {
  const { ts } = code;
  const isAssigned = ({ parent }: ts.Node): boolean =>
    ts.isBinaryExpression(parent.parent) && parent.parent.left === parent;
  return mentionsOf(code, name).some(
    (mention) => !ts.isPropertyAccessExpression(mention.parent) || isAssigned(mention),
  );
});

function isPlainMethodCall(code: Codebase, { expression: callee, arguments: args }: ts.CallExpression): boolean {
  const { ts } = code;
  if (!ts.isPropertyAccessExpression(callee)) return false;
  const { text } = callee.name;
  const isPlain = PLAIN_METHODS.has(text) || (ITERATORS.has(text) && args.every(ts.isFunctionLike));
  return isPlain && !isDeclaredByProject(code, text) && code.projectOf(callee.getSourceFile()).leaks.sinks.length === 0;
}

/** A call, a `throw` or an assignment to a member, which may call a setter, can write to a log. */
export function mayBeSink(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  const { CallExpression, NewExpression, TaggedTemplateExpression, ThrowStatement, BinaryExpression } = ts.SyntaxKind;
  const { kind } = node;
  if (kind === CallExpression) return !isPlainMethodCall(code, node as ts.CallExpression);
  if (kind === BinaryExpression) return ts.isPropertyAccessExpression((node as ts.BinaryExpression).left);
  return kind === NewExpression || kind === TaggedTemplateExpression || kind === ThrowStatement;
}
