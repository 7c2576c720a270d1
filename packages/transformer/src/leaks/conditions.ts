/** What the conditions around a value show to be unset, where its type does not say so. */
import type * as ts from "typescript";
import type { Codebase } from "./codebase.js";

/** Whether a value is read first thing under `if (!value)`, which does not narrow a string. */
export function isDenied({ ts }: Codebase, node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  const block = statement?.parent;
  const branch = block && ts.isBlock(block) && block.statements[0] === statement ? block : statement;
  const guard = branch?.parent;
  return (
    !!guard &&
    ts.isIfStatement(guard) &&
    guard.thenStatement === branch &&
    guard.expression.getText() === `!${node.getText()}`
  );
}

/** What a condition finds to be set: `x` in `x` and in `typeof x === "string"`. */
function subjectOf({ ts }: Codebase, condition: ts.Expression): ts.Expression {
  if (!ts.isBinaryExpression(condition) || !ts.isTypeOfExpression(condition.left)) return condition;
  const isString = /^===?$/.test(condition.operatorToken.getText()) && condition.right.getText().includes("string");
  return isString ? condition.left.expression : condition;
}

/** The keys of a value that is read in the `else` of `if (value.key)`. */
export function unsetKeys(code: Codebase, node: ts.Node): string[] {
  const { ts } = code;
  const keys: string[] = [];
  for (let branch = node; branch.parent && !ts.isFunctionLike(branch); branch = branch.parent) {
    const guard = branch.parent;
    const tested = ts.isIfStatement(guard) && guard.elseStatement === branch && subjectOf(code, guard.expression);
    if (tested && ts.isPropertyAccessExpression(tested) && tested.expression.getText() === node.getText())
      keys.push(tested.name.text);
  }
  return keys;
}
