/** What the conditions around a value show to be unset, where its type does not say so. */
import type * as ts from "typescript";
import type { Codebase } from "../../../read/calls/codebase.js";
import type { Step } from "../../model/steps.js";
import type { View } from "../../model/view.js";

/** Tests, of a value `x`, that no secret passes. */
const EMPTINESS = ["!x", "!x.trim()", "!x.length", "x.length===0", 'x===""', "x==null", "x===null", "x===undefined"];
const NO_STRING = 'typeof x!=="string"';

/** The condition that a value is read first thing under. */
function guardOf({ ts }: Codebase, node: ts.Node): ts.Expression | undefined {
  const statement = ts.findAncestor(node, ts.isStatement);
  const block = statement?.parent;
  const branch = block && ts.isBlock(block) && block.statements[0] === statement ? block : statement;
  const guard = branch?.parent;
  return guard && ts.isIfStatement(guard) && guard.thenStatement === branch ? guard.expression : undefined;
}

/** Whether a value is read under `if (!value)` or the like, or last in `value ? mask(value) : value`. Neither narrows a string. */
function isKnownEmpty(code: Codebase, node: ts.Node, { printer, read }: View): boolean {
  const { parent } = node;
  if (
    code.ts.isConditionalExpression(parent) &&
    parent.whenFalse === node &&
    parent.condition.getText() === node.getText()
  )
    return true;
  const guard = guardOf(code, node);
  if (!guard) return false;
  const spelling = (text: string): string => text.replace(/\s/g, "").replaceAll("'", '"');
  // An object that is no string hides its secrets in its text, but not in its JSON.
  const tests = printer.kind === "text" && !read ? [...EMPTINESS, NO_STRING] : EMPTINESS;
  const emptinessTests = tests.map((test) => spelling(test.replace("x", () => node.getText())));
  return spelling(guard.getText())
    .split("||")
    .every((test) => emptinessTests.includes(test));
}

/** A verdict holds no secret, and nor does a value that a condition has shown to be unset or empty. */
export function isEmpty(code: Codebase, { node, view }: Step, type: ts.Type): boolean {
  const { ts } = code;
  if (type.flags & ts.TypeFlags.BooleanLike) return true;
  const isNarrowed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  const isBlank = (type.flags & ts.TypeFlags.Never) !== 0 || (type.isStringLiteral() && type.value === "");
  return isNarrowed && (isBlank || isKnownEmpty(code, node, view));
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
