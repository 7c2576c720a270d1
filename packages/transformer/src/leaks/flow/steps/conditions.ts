/** Finds the values that an enclosing condition proves to be unset or empty, where the checker's narrowing does not. */
import type * as ts from "typescript";
import { declarationOf, isLibrary, typeOf, type Codebase } from "../../../read/calls/codebase.js";
import { unwrap } from "../../../read/source.js";
import type { Step } from "../../model/steps.js";
import { isUntyped } from "../../model/untyped-calls.js";
import { ERROR_ONLY, omitting, printed, showsText, type View } from "../../model/view.js";

/** The tests of a value `x` that are true only if it is unset or empty. */
const EMPTINESS = ["!x", "!x.trim()", "!x.length", "x.length===0", 'x===""', "x==null", "x===null", "x===undefined"];
/** The tests of a value `x` that are false only if it is unset or empty. */
const PRESENCE = ["x", "x.length", "x.length>0", 'x!==""', "x!=null", "x!==null", "x!==undefined"];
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
  // An object that is no string hides its secrets in its text, but not in its JSON.
  const tests = printer.kind === "text" && !read ? [...EMPTINESS, NO_STRING] : EMPTINESS;
  return isMadeOf(guard, "||", tests, node);
}

/** Whether a condition only joins some of these tests of a value. */
function isMadeOf(condition: ts.Node, operator: string, tests: readonly string[], value: ts.Node): boolean {
  const spelling = (text: string): string => text.replace(/\s/g, "").replaceAll("'", '"');
  const spelt = tests.map((test) => spelling(test.replace("x", () => value.getText())));
  return spelling(condition.getText())
    .split(operator)
    .every((test) => spelt.includes(test));
}

/** Whether the branches around a value have found it to be empty, or to be one of those in a list. */
export function isSettledByTests(code: Codebase, value: ts.Node): boolean {
  const { ts } = code;
  const isListed = (test: ts.Expression): boolean =>
    ts.isCallExpression(test) &&
    /^[A-Z].*\.(?:includes|has)$/.test(test.expression.getText()) &&
    test.arguments.some((each) => unwrap(ts, each).getText() === value.getText());
  const isAbsent = (test: ts.Expression): boolean => {
    const whole = ts.findAncestor(test, ({ parent }) => !ts.isBinaryExpression(parent))!;
    const branch = (whole.parent as Partial<ts.IfStatement>).elseStatement;
    return !!ts.findAncestor(value, (each) => each === branch) && isMadeOf(whole, "&&", PRESENCE, value);
  };
  return factsAt(code, value).some(({ test, isTrue }) => (isTrue ? isListed(test) : isAbsent(test)));
}

/**
 * Whether a value cannot hold a secret, because it is a boolean, or because a condition has shown it to be unset or
 * empty.
 */
export function isEmpty(code: Codebase, { node, view }: Step, type: ts.Type): boolean {
  const { ts } = code;
  if (type.flags & ts.TypeFlags.BooleanLike) return true;
  const isNarrowed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  if (isOpaque(type, view)) return true;
  if (!isNarrowed) return false;
  if (type.flags & ts.TypeFlags.Never) return !isTypedByEmptyDefault(code, node);
  return (type.isStringLiteral() && type.value === "") || isKnownEmpty(code, node, view);
}

/** These keep their contents where JSON does not reach. */
const COLLECTIONS = ["Headers", "FormData", "Map", "Set", "WeakMap"];

function isOpaque({ symbol }: ts.Type, { read, printer }: View): boolean {
  return !read && printer.kind === "json" && COLLECTIONS.includes(symbol?.name) && symbol.declarations!.some(isLibrary);
}

/** Under strict checks, `payload = null` has the type `null`, whatever its callers pass. */
function isTypedByEmptyDefault(code: Codebase, node: ts.Node): boolean {
  const { type, initializer } = (declarationOf(code, node) ?? {}) as Partial<ts.ParameterDeclaration>;
  return !type && ["null", "undefined"].includes(initializer?.getText() ?? "");
}

/** A test whose result is known at some place. */
export interface Fact {
  test: ts.Expression;
  isTrue: boolean;
}

/** Splits a test at each `!`, and at each `&&` or `||` whose result settles both of its sides. */
function factsOf(code: Codebase, written: ts.Expression, isTrue: boolean): Fact[] {
  const { ts } = code;
  const test = unwrap(ts, written);
  if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken)
    return factsOf(code, test.operand, !isTrue);
  if (!ts.isBinaryExpression(test)) return [{ test, isTrue }];
  const operator = test.operatorToken.getText();
  if (operator === (isTrue ? "&&" : "||"))
    return [test.left, test.right].flatMap((each) => factsOf(code, each, isTrue));
  // `value && test` fails as its test does, or else there is no value to show.
  const guardsNull =
    operator === "&&" && [test.left, test.right].filter((each) => isNullCheck(code, each)).length === 1;
  return guardsNull ? factsOf(code, isNullCheck(code, test.left) ? test.right : test.left, false) : [{ test, isTrue }];
}

function isNullCheck({ ts }: Codebase, test: ts.Expression): boolean {
  if (ts.isIdentifier(test))
    return ts.isBinaryExpression(test.parent) && test.parent.right.getText().includes(test.text);
  return ts.isBinaryExpression(test) && test.right.kind === ts.SyntaxKind.NullKeyword;
}

function leaves(code: Codebase, statement: ts.Statement | undefined): boolean {
  const { ts } = code;
  if (statement && ts.isBlock(statement)) return leaves(code, statement.statements.at(-1));
  const exits = [ts.isReturnStatement, ts.isThrowStatement, ts.isBreakOrContinueStatement];
  return !!statement && exits.some((is) => is(statement));
}

/** What the branches around a node, and the early exits before it, have tested. */
export function factsAt(code: Codebase, node: ts.Node): Fact[] {
  const { ts } = code;
  const facts: Fact[] = [];
  for (let inner = node; inner.parent && !ts.isFunctionLike(inner); inner = inner.parent) {
    const { parent } = inner;
    if (ts.isIfStatement(parent) && inner !== parent.expression)
      facts.push(...factsOf(code, parent.expression, inner === parent.thenStatement));
    else if (ts.isConditionalExpression(parent) && inner !== parent.condition)
      facts.push(...factsOf(code, parent.condition, inner === parent.whenTrue));
    else if (ts.isBlock(parent))
      for (const each of parent.statements)
        if (each.end <= inner.pos && ts.isIfStatement(each) && leaves(code, each.thenStatement))
          facts.push(...factsOf(code, each.expression, false));
  }
  return facts;
}

/** The subject of `typeof subject === "type"`, the type, and whether the subject is known to be of it. */
function typeTestOf({ ts }: Codebase, { test, isTrue }: Fact): [ts.Expression, string, boolean] | undefined {
  if (!ts.isBinaryExpression(test) || !ts.isTypeOfExpression(test.left) || !ts.isStringLiteral(test.right))
    return undefined;
  return [test.left.expression, test.right.text, isTrue !== test.operatorToken.getText().startsWith("!")];
}

/** The keys that a fact shows a value to lack. */
function keysRuledOut(code: Codebase, fact: Fact, isValue: (node: ts.Expression) => boolean): string[] {
  const { ts } = code;
  const [subject, type, isOfType] = typeTestOf(code, fact) ?? [fact.test, "string", fact.isTrue];
  if (type === "undefined" ? !isOfType : isOfType || type !== "string") return [];
  if (ts.isPropertyAccessExpression(subject)) return isValue(subject.expression) ? [subject.name.text] : [];
  if (!ts.isBinaryExpression(subject)) return [];
  const { left, operatorToken, right } = subject;
  if (operatorToken.kind === ts.SyntaxKind.InKeyword)
    return ts.isStringLiteral(left) && isValue(right) ? [left.text] : [];
  if (operatorToken.kind !== ts.SyntaxKind.InstanceOfKeyword || !isValue(left)) return [];
  if (right.getText() === "Error") return [ERROR_ONLY];
  const declared = typeOf(code, left);
  const own = typeOf(code, right).getConstructSignatures()[0]?.getReturnType().getProperties() ?? [];
  return isUntyped(code, declared) || declared.isUnion()
    ? []
    : own.flatMap(({ name }) => (declared.getProperty(name) ? [] : name));
}

/** What is left to see of a variable after the tests on the way to its use. Not set if nothing is. */
export function narrowedView(code: Codebase, use: ts.Node, view: View): View | undefined {
  if (!view.read && view.printer.kind === "text") return view;
  const isValue = (node: ts.Expression): boolean => unwrap(code.ts, node).getText() === use.getText();
  const facts = factsAt(code, use);
  const isPrimitive = facts.some((fact) => {
    const [subject, type, isOfType] = typeTestOf(code, fact) ?? [];
    return (
      !!subject && isValue(subject) && type !== "function" && isOfType === (type !== "object") && type !== "undefined"
    );
  });
  if (isPrimitive && view.printer.kind !== "none") return showsText(view) ? printed("text") : undefined;
  return omitting(
    facts.flatMap((fact) => keysRuledOut(code, fact, isValue)),
    view,
  );
}
