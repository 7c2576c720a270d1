/** Finds the values that an enclosing condition proves to be unset or empty, where the checker's narrowing does not. */
import type * as ts from "typescript";
import type { Codebase } from "../../../read/calls/codebase.js";
import type { Step } from "../../model/steps.js";
import type { View } from "../../model/view.js";

/** The tests of a value `x` that are true only if it is unset or empty. */
const EMPTINESS = ["!x", "!x.trim()", "!x.length", "x.length===0", 'x===""', "x==null", "x===null", "x===undefined"];
const NO_STRING = 'typeof x!=="string"';

/** The condition of the `if` whose first statement reads a value. A later statement could see a new value. */
function guardOf({ ts }: Codebase, node: ts.Node): ts.Expression | undefined {
  const statement = ts.findAncestor(node, ts.isStatement);
  const block = statement?.parent;
  const branch = block && ts.isBlock(block) && block.statements[0] === statement ? block : statement;
  const guard = branch?.parent;
  return guard && ts.isIfStatement(guard) && guard.thenStatement === branch ? guard.expression : undefined;
}

/**
 * Whether a value is read under a test such as `if (!value)`, or is the last operand of `value ? mask(value) : value`.
 * It is empty there, but the checker does not narrow a string to say so.
 */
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

/**
 * Whether a value cannot hold a secret, because it is a boolean, or because a condition has shown it to be unset or
 * empty.
 */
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
