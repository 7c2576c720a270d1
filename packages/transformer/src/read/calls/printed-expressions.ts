/** Finds the expressions that a call prints, which are those that the transformer masks if their types are marked. */
import type * as ts from "typescript";
import { typeArgumentFor } from "../compiler-internals.js";
import { unwrap } from "../source.js";
import type { PlainValues } from "../types/plain-values.js";
import { SECRET_BRAND } from "../types/secret.js";
import { callTable } from "./call-table.js";
import { BUILT_IN, callAt } from "./callees.js";
import { declarationOf, memoized, type Codebase } from "./codebase.js";

const ERRORS = "Error TypeError RangeError SyntaxError ReferenceError URIError EvalError AggregateError";

/**
 * The functions whose result shows their first arguments and has none of their types, as in
 * `console.log(JSON.stringify(user))`. The entry is the number of those arguments.
 */
const shownArguments = callTable<number>({
  [BUILT_IN]: [
    ["", "JSON.stringify String inspect", 1],
    ["", "format formatWithOptions String.concat", Infinity],
    ["", ERRORS, Infinity],
    ["new ", ERRORS, Infinity],
  ],
});

/**
 * The methods whose result shows their receiver. A list is masked before it is joined. A string is left as it is, since
 * `code.slice(-2)` asks for those characters, but what was put into it is masked.
 */
const shownReceiver = callTable<"list" | "string">({
  [BUILT_IN]: [
    ["Array.", "join", "list"],
    ["String.", "slice substring substr trim trimStart trimEnd padStart padEnd", "string"],
    ["String.", "concat replace replaceAll toLowerCase toUpperCase", "string"],
  ],
});

/** The operands that an expression may evaluate to unchanged, such as the two branches of a conditional. */
function choicesOf({ ts }: Codebase, node: ts.Expression): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return [];
  const operator = ts.tokenToString(node.operatorToken.kind);
  if (operator === "??" || operator === "||") return [node.left, node.right];
  return operator === "&&" || operator === "," ? [node.right] : [];
}

/**
 * A template may hold `a, b` without parentheses. Only `b` is wrapped, because the whole would become two arguments of
 * the wrapper.
 */
function lastOperand({ ts }: Codebase, node: ts.Expression): ts.Expression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken ? node.right : node;
}

function receiverOf(code: Codebase, node: ts.Expression, kind: "list" | "string"): ts.Expression[] {
  const call = code.ts.isCallExpression(node) ? callAt(code, node) : undefined;
  return call?.receiver && shownReceiver(call) === kind ? [call.receiver] : [];
}

/** Whether an optional chain goes on after a node, as it does after `a?.b` in `a?.b.join()` and in `a?.b?.join()`. */
function isInsideChain({ ts }: Codebase, node: ts.Expression): boolean {
  const { parent } = node;
  return ts.isOptionalChain(node) && ts.isOptionalChain(parent) && parent.expression === node;
}

function isSum(code: Codebase, node: ts.Expression): boolean {
  const { ts } = code;
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return false;
  return (typeAt(code, node).flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) !== 0;
}

/**
 * Whether an operand of `node` can be masked where it is written without changing what the program does. A wrapper
 * around `a?.b` in `a?.b.join()` would end the chain, so that it throws when `a` is missing. An operand that was given
 * to `bind` is written outside the call, and also serves every other call of the bound function. A mask is
 * a string, which would turn a sum into a concatenation.
 */
function canWrap(code: Codebase, node: ts.Expression, operand: ts.Expression): boolean {
  if (isSum(code, node)) return false;
  const endsChainEarly = isInsideChain(code, operand) && !(operand.parent as ts.AccessExpression).questionDotToken;
  return !endsChainEarly && code.ts.findAncestor(operand, (each) => each === node) !== undefined;
}

/** The operands that an expression turns into text or an error, where their types are lost. */
function stringifiedOperands(code: Codebase, node: ts.Expression): readonly ts.Expression[] {
  const { ts } = code;
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => lastOperand(code, expression));
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return [node.left, node.right];
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap(({ name }) => (name && ts.isComputedPropertyName(name) ? name.expression : []));
  const call = callAt(code, node);
  if (!call) return [];
  // The first argument of `String.raw` holds the template's own text.
  if (call.library === BUILT_IN && call.name === "String.raw")
    return call.args.slice(1).map((value) => lastOperand(code, value));
  return [...receiverOf(code, node, "list"), ...call.args.slice(0, shownArguments(call) ?? 0)];
}

/** The operands that a call, or an earlier call of the same optional chain, turns into text and that cannot be wrapped. */
function unwrappableOperands(code: Codebase, written: ts.Expression): ts.Expression[] {
  const node = unwrap(code.ts, written);
  const earlier = receiverOf(code, node, "string").filter((receiver) => isInsideChain(code, receiver));
  const own = stringifiedOperands(code, node).filter((operand) => !canWrap(code, node, operand));
  const inner = isSum(code, node) ? own : earlier;
  return [...own, ...inner.flatMap((operand) => unwrappableOperands(code, operand))];
}

/**
 * Whether a call makes text of a marked value that cannot be wrapped where it stands, as `team?.keys.join()` does. Its
 * result has to be hidden whole, because a format that suits one value could show the others in the joined text.
 */
export function mustBeHiddenWhole(code: Codebase, node: ts.Expression, values: PlainValues): boolean {
  if (!(code.ts.isCallLikeExpression(node) || isSum(code, node)) || isInsideChain(code, node)) return false;
  return unwrappableOperands(code, node).some((operand) => values.of(typesOf(code, operand)) !== undefined);
}

/** The values that a literal is made of. */
function itemsOf({ ts }: Codebase, node: ts.Expression): readonly ts.Expression[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements.filter((each) => !ts.isOmittedExpression(each));
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties.flatMap((each) => {
    if (ts.isPropertyAssignment(each)) return each.initializer;
    return ts.isSpreadAssignment(each) ? each.expression : ts.isShorthandPropertyAssignment(each) ? each.name : [];
  });
}

/**
 * The expressions inside a printed argument that need a mask of their own, because the argument's type does not show
 * them. These are the operands that are turned into text, and the items of a literal whose types are lost to a cast, to
 * a plain string beside them or to a spread of `any`. If the operands of a call cannot be wrapped, the call is listed
 * in their place.
 */
export function innerOperands(
  code: Codebase,
  written: ts.Expression,
  isMarked: (node: ts.Expression) => boolean,
): ts.Expression[] {
  const node = unwrap(code.ts, written);
  const text = stringifiedOperands(code, node).filter((operand) => canWrap(code, node, operand));
  const items = itemsOf(code, node);
  const standsIn = !isInsideChain(code, written) && unwrappableOperands(code, node).length > 0 ? [node] : [];
  const isPlain = (item: ts.Expression): boolean =>
    unwrap(code.ts, item) === item && widenedTypes(code, item).length === 0;
  const lost = items.length > 0 && isMarked(node) ? items.filter((item) => !isPlain(item) && !isMarked(item)) : items;
  const inside = [...receiverOf(code, node, "string"), ...text, ...choicesOf(code, node), ...items];
  return [...standsIn, ...text, ...lost, ...inside.flatMap((each) => innerOperands(code, each, isMarked))];
}

/**
 * Memoized because the checker makes a new type for an object literal each time, and types are compared by identity.
 */
export const typeAt = memoized(({ checker }, node: ts.Node) => checker.getTypeAtLocation(node));

/**
 * The operands that a variable of this file was inferred from, as in `const user = found ?? guest` or in a list. Of two
 * types with the same shape the checker keeps one, which may be the unmarked one.
 */
function inferredChoices(code: Codebase, node: ts.Expression): readonly ts.Expression[] {
  const { ts } = code;
  const variable = ts.isIdentifier(node) ? declarationOf(code, node) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || variable.type || !variable.initializer) return [];
  // A variable that comes later could be inferred from itself.
  if (variable.getSourceFile() !== node.getSourceFile() || variable.end > node.pos) return [];
  const value = unwrap(ts, variable.initializer);
  const choices = ts.isArrayLiteralExpression(value) ? itemsOf(code, value) : choicesOf(code, value);
  const isNarrowed = (): boolean => typeAt(code, node) !== typeAt(code, variable.name);
  return choices.length === 0 || isNarrowed() ? [] : choices;
}

/**
 * The type of the `Secret` that an expression reads a part of, as in `keys[0]` or `...keys`. Its `length` is not
 * secret.
 */
function enclosingSecretType(code: Codebase, node: ts.Expression): ts.Type[] {
  const { ts } = code;
  const isMember = ts.isPropertyAccessExpression(node) && node.name.text !== "length";
  if (!isMember && !ts.isElementAccessExpression(node) && !ts.isSpreadElement(node)) return [];
  const whole = unwrap(ts, node.expression);
  const type = typeAt(code, whole).getNonNullableType();
  return type.getProperty(SECRET_BRAND) ? [type] : enclosingSecretType(code, whole);
}

/**
 * The type that a generic call would have outside a log call. A result that is declared as a type parameter, as that of
 * TypeBox's `Value.Parse` is, takes the type `any` from the logger's parameter in place of its default.
 */
function defaultResultType(code: Codebase, written: ts.Expression): ts.Type[] {
  const { ts, checker } = code;
  const node = ts.isAwaitExpression(written) ? unwrap(ts, written.expression) : written;
  if (!ts.isCallExpression(node) || node.typeArguments || !(typeAt(code, written).flags & ts.TypeFlags.Any)) return [];
  const signature = checker.getResolvedSignature(node);
  const stated = signature?.declaration?.type;
  if (!stated || !ts.isTypeNode(stated)) return [];
  const declared = checker.getTypeFromTypeNode(stated);
  const [result] = node === written ? [declared] : ((declared as ts.TypeReference).typeArguments ?? []);
  const fallback = result?.isTypeParameter() ? (result.getDefault() ?? result.getConstraint()) : undefined;
  return fallback ? [(fallback.isTypeParameter() && typeArgumentFor(signature, fallback)) || fallback] : [];
}

function widenedTypes(code: Codebase, node: ts.Expression): ts.Type[] {
  const choices = [...choicesOf(code, node), ...inferredChoices(code, node)];
  const own = [...enclosingSecretType(code, node), ...defaultResultType(code, node)];
  return [...own, ...choices.flatMap((each) => typesOf(code, each))];
}

/**
 * The types that an expression has, including those that a cast or a choice between two operands has widened away. The
 * type of a spread is that of its items, whatever iterable they come from.
 */
export function typesOf(code: Codebase, written: ts.Expression): ts.Type[] {
  const node = unwrap(code.ts, written);
  const own = [...new Set([written, node])].map((each) => typeAt(code, each));
  return [...own, ...widenedTypes(code, node)];
}
