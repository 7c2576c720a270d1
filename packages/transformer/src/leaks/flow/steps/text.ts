/**
 * Steps from a string to the values that it was built from. The search stops at text that the programmer has masked by
 * hand.
 */
import type * as ts from "typescript";
import { callAt, type Call } from "../../../read/calls/callees.js";
import { initializerOrSelf, typeOf, type Codebase } from "../../../read/calls/codebase.js";
import { forEachNode } from "../../../read/source.js";
import { lastName } from "../../model/names.js";
import { packageOf } from "../../model/packages.js";
import { forEachItem, resultSteps, step, type Step } from "../../model/steps.js";
import { printed, type View } from "../../model/view.js";

const PLACEHOLDER = /[*•…]|\.\.\.|^#$|##|xxx|redact|hidden|mask|censor|filter/i;
const MASK_NAME = /^_?(?:mask|redact|obfuscate|censor|scrub)/;
const ELLIPSIS = /…|\.\.\./;
/**
 * The longest piece of a secret that still counts as masked. The limit is lower beside an ellipsis, which more often
 * marks a value that was only shortened.
 */
const LONGEST_PIECE = { besideEllipsis: 4, besideMask: 8 };
/** A regular expression that starts by matching any character, letter or digit. */
const MATCHES_ANY = /^\/\^?(?:\.|\\[Swd])/;

/** A regular expression that starts at an `@`, or the place of one. */
const FROM_AT = /^\/@|ndexOf\(["'`]@["'`]\)/;
/** A regular expression that matches up to an `@`, as one for the credentials of a URL does. */
const UP_TO_AT = /[*+?)]@\)?\/\w*$/;

/** Whether an expression has text that a person writes in the place of a secret. */
export function hasPlaceholder({ ts }: Codebase, expression: ts.Node, placeholder = PLACEHOLDER): boolean {
  let found = false;
  forEachNode(expression, (node) => {
    found ||= (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && placeholder.test(node.text);
    found ||=
      placeholder === PLACEHOLDER &&
      ts.isPropertyAccessExpression(node) &&
      node.name.text === "repeat" &&
      ts.isStringLiteral(node.expression) &&
      node.expression.text.trim() !== "";
  });
  return found;
}

function numberAt(code: Codebase, node: ts.Expression | undefined): number {
  const type = node && typeOf(code, node);
  return type?.isNumberLiteral() ? type.value : NaN;
}

/** How many characters each method takes, given its arguments. */
const PIECE_LENGTHS: ReadonlyMap<string, (start: number, second: number) => number> = new Map([
  ["slice", (start: number, end: number) => (start < 0 ? -start : end < 0 ? Infinity : end - start)],
  ["substring", (start, end) => end - start],
  ["substr", (start, length) => (start < 0 ? -start : length)],
  ["charAt", () => 1],
  ["at", () => 1],
]);

/** The length of a piece of a string: `NaN` if it is only known at run time. Not set for what is not a piece. */
export function pieceLength(code: Codebase, written: ts.Expression): number | undefined {
  const { ts, checker } = code;
  const node = initializerOrSelf(code, written);
  if (ts.isElementAccessExpression(node))
    return typeOf(code, node.expression) === checker.getStringType() ? 1 : undefined;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const [start, second] = node.arguments;
  // `text.substring(text.length - 4)` starts where `text.slice(-4)` does, also inside `Math.max`.
  const fromEnd = second ? undefined : /\.length - (\d+)\)?$/.exec(start?.getText() ?? "")?.[1];
  const lengthOf = PIECE_LENGTHS.get(node.expression.name.text);
  return lengthOf && (fromEnd ? Number(fromEnd) : lengthOf(numberAt(code, start), numberAt(code, second)));
}

function isPartOfMask(code: Codebase, whole: ts.Node, part: ts.Expression): boolean {
  const length = pieceLength(code, part);
  if (length === undefined || !hasPlaceholder(code, whole)) return false;
  if (Number.isNaN(length)) return !hasPlaceholder(code, whole, ELLIPSIS) || isInMask(code, part);
  return length <= LONGEST_PIECE[hasPlaceholder(code, whole, ELLIPSIS) ? "besideEllipsis" : "besideMask"];
}

function isInMask({ ts }: Codebase, part: ts.Expression): boolean {
  const name = (node: ts.Node): string => (node as ts.NamedDeclaration).name?.getText() ?? "";
  return !!ts.findAncestor(part, (node) => MASK_NAME.test(name(node)));
}

/** Whether a call is of a function that is named like a mask and writes a placeholder. Its author is trusted to get it right. */
export function callsOwnMask(code: Codebase, node: ts.Node): boolean {
  const call = callAt(code, node);
  return (
    !!call?.target?.body &&
    MASK_NAME.test(lastName(code, call.callee)) &&
    hasPlaceholder(code, call.target.body, /\*|redact|hidden/i)
  );
}

/** Whether a call puts the path of a file together. */
export function makesPath(code: Codebase, { callee }: Call): boolean {
  return packageOf(code, callee)?.replace("node:", "") === "path";
}

export function asText(...nodes: (ts.Expression | undefined)[]): Step[] {
  return nodes.flatMap((node) => step(node, printed("text")));
}

/** Steps to the parts that `whole` joins. A short piece of a secret beside a placeholder, as in `s.slice(0, 2) + "***"`, is a mask. */
export function joinedSteps(code: Codebase, whole: ts.Node, parts: readonly ts.Expression[]): Step[] {
  return asText(...parts.filter((part) => !isPartOfMask(code, whole, part)));
}

/** The part before one of these is a scheme, a user's name, or a URL without its query. */
const LEADING_SEPARATORS = [" ", "?", ":", "://"];

/** Whether a call takes a part that is not secret, such as what follows an `@`: a domain, or the host of a URL. */
export function takesHarmlessPart(code: Codebase, { node, name, args: [first], receiver }: Call, view: View): boolean {
  const argument = (name === "RegExp.exec" ? receiver : first) ?? node;
  const written = initializerOrSelf(code, argument).getText();
  if (name !== "String.split") return FROM_AT.test(written);
  if (LEADING_SEPARATORS.includes(written.slice(1, -1))) return view.read?.key === "0";
  const taken = node.parent.parent.getText().slice(node.getWidth());
  return /^["'`]@["'`]$/.test(written) && (view.read?.key === "1" || /^\.(?:pop\(|at\(-?1)/.test(taken));
}

/** Steps to what is left after `replace`. */
export function replacedSteps({ receiver, args: [pattern, replacement] }: Call, code: Codebase): Step[] {
  const { ts } = code;
  if (!pattern || !replacement || hasPlaceholder(code, replacement)) return [];
  const put = ts.isArrowFunction(replacement) ? resultSteps(code, replacement, printed("text")) : asText(replacement);
  // If the pattern is a run-time value and the replacement is fixed text or a mask, the pattern is assumed to be the secret that
  // is being removed.
  const removesSecret =
    !ts.isLiteralExpression(initializerOrSelf(code, pattern)) &&
    (ts.isStringLiteralLike(replacement) || MASK_NAME.test(lastName(code, replacement)));
  return removesSecret || [MATCHES_ANY, UP_TO_AT].some((shape) => shape.test(pattern.getText()))
    ? put
    : [...asText(receiver), ...put];
}

/** Steps to the items that `join` joins. `split(secret).join("***")` is a way to replace. */
export function itemSteps({ receiver, args }: Call, code: Codebase): Step[] {
  const replaces = receiver && callAt(code, receiver)?.name === "String.split";
  if (replaces && args.some((separator) => hasPlaceholder(code, separator))) return [];
  return [...forEachItem(asText(receiver)), ...asText(...args)];
}
