/** Steps into text. Text that someone has masked by hand leads nowhere. */
import type * as ts from "typescript";
import { callAt, type Call } from "../../read/calls/callees.js";
import { writtenAs, type Codebase } from "../../read/calls/codebase.js";
import { forEachNode } from "../../read/source.js";
import { forEachItem, resultSteps, step, type Step } from "../model/steps.js";
import { printed, type View } from "../model/view.js";

const PLACEHOLDER = /[*•…]|\.\.\.|^#$|##|xxx|redact|hidden|mask|censor|filter/i;
const CUTS = ["slice", "substring", "substr", "charAt", "at"];
/** A regular expression that starts by matching any character, letter or digit. */
const MATCHES_ANY = /^\/\^?(?:\.|\\[Swd])/;

/** A regular expression that starts at an `@`, or the place of one. */
const FROM_AT = /^\/@|ndexOf\(["'`]@["'`]\)/;
/** A regular expression that matches up to an `@`, as one for the credentials of a URL does. */
const UP_TO_AT = /[*+?)]@\)?\/\w*$/;

/** Whether an expression has text that a person writes in the place of a secret. */
export function hasPlaceholder({ ts }: Codebase, expression: ts.Node): boolean {
  let found = false;
  forEachNode(expression, (node) => {
    found ||= (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && PLACEHOLDER.test(node.text);
    found ||=
      ts.isPropertyAccessExpression(node) &&
      node.name.text === "repeat" &&
      ts.isStringLiteral(node.expression) &&
      node.expression.text.trim() !== "";
  });
  return found;
}

function isCut(code: Codebase, written: ts.Expression): boolean {
  const { ts, checker } = code;
  const node = writtenAs(code, written);
  if (ts.isElementAccessExpression(node)) return checker.getTypeAtLocation(node.expression) === checker.getStringType();
  const method = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name;
  return method && CUTS.includes(method.text);
}

export function asText(...nodes: (ts.Expression | undefined)[]): Step[] {
  return nodes.flatMap((node) => step(node, printed("text")));
}

/** To the parts that `whole` joins. A piece of a secret beside a placeholder, as in `s.slice(0, 2) + "***"`, is a mask. */
export function joinedSteps(code: Codebase, whole: ts.Node, parts: readonly ts.Expression[]): Step[] {
  return asText(...parts.filter((part) => !isCut(code, part) || !hasPlaceholder(code, whole)));
}

/** Whether a call takes what follows an `@`: the domain of an address, or the host of a URL. */
export function takesHost(code: Codebase, { node, name, args: [first], receiver }: Call, view: View): boolean {
  const argument = (name === "RegExp.exec" ? receiver : first) ?? node;
  const written = writtenAs(code, argument).getText();
  if (name !== "String.split") return FROM_AT.test(written);
  const taken = node.parent.parent.getText().slice(node.getWidth());
  return /^["'`]@["'`]$/.test(written) && (view.read?.key === "1" || /^\.(?:pop\(|at\(-?1)/.test(taken));
}

/** To what is left after `replace`. */
export function replacedSteps({ receiver, args: [pattern, replacement] }: Call, code: Codebase): Step[] {
  const { ts } = code;
  if (!pattern || !replacement || hasPlaceholder(code, replacement)) return [];
  const put = ts.isArrowFunction(replacement) ? resultSteps(code, replacement, printed("text")) : asText(replacement);
  // What is only known at run time, and gives way to fixed text, is the secret itself.
  const isStruckOut = !ts.isLiteralExpression(writtenAs(code, pattern)) && ts.isStringLiteralLike(replacement);
  return isStruckOut || [MATCHES_ANY, UP_TO_AT].some((shape) => shape.test(pattern.getText()))
    ? put
    : [...asText(receiver), ...put];
}

/** To the items that `join` joins. `split(secret).join("***")` is a way to replace. */
export function itemSteps({ receiver, args }: Call, code: Codebase): Step[] {
  const replaces = receiver && callAt(code, receiver)?.name === "String.split";
  if (replaces && args.some((separator) => hasPlaceholder(code, separator))) return [];
  return [...forEachItem(asText(receiver)), ...asText(...args)];
}
