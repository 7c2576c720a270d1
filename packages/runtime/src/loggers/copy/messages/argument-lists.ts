/** Calls such as `log("password:", value)`, in which a value is named by the text before it. */
import { isMarked } from "../../../print/shape.js";
import { HIDDEN } from "../../../text/hidden.js";
import { isError, isObject } from "../../../values/kinds.js";
import type { Redactor } from "../redactor.js";
import { countTokens, maskTemplate } from "./templates.js";

const NAME = /^[\w.-]+$/;
const LAST_TOKEN = /%[sd]$/;
const ENDS_WITH_SIGN = /[:=：]\s*$/;

/** What may stand between a label and its value as an argument of its own. */
const CONNECTORS: readonly unknown[] = [":", "=", "->", "=>", "is", "Bearer", "Basic"];

/** A label is short, and so is the start of a value that tells whether it is a secret or an explanation. */
const MAX_JUDGED = 100;

/** Stands for a list or an object, of which nothing may show under a secret label. */
const ANY_VALUE = "x7Kq9Zr2";

/** `undefined` for a value that shows under any name, or that has rules of its own. A stack is no value. */
function textOf(value: unknown): string | undefined {
  if (isObject(value)) return isMarked(value) || isError(value) ? undefined : ANY_VALUE;
  if (typeof value === "string") return value.includes("\n    at ") ? undefined : value.slice(0, MAX_JUDGED);
  return typeof value === "number" || typeof value === "bigint" ? String(value) : undefined;
}

/** Whether the value would be hidden if it stood in the text before it. */
export function isNamedSecret(redactor: Redactor, before: unknown, value: unknown): boolean {
  const text = typeof before === "string" ? textOf(value) : undefined;
  if (!text) return false;
  const label = (before as string).slice(-MAX_JUDGED).replace(LAST_TOKEN, "");
  if (NAME.test(label)) return !/\s/.test(text) && redactor.forLine.field(label, text) === HIDDEN;
  // A secret at the end of the text might seem to run on into the value.
  if (!ENDS_WITH_SIGN.test(label) && redactor.text(label) !== label) return false;
  const joined = /[=\s]$/.test(label) ? label + text : `${label} ${text}`;
  const masked = redactor.text(joined);
  return masked !== joined && !masked.endsWith(redactor.text(text));
}

/** Masks the arguments of a call whose first one may be a template, and in which any string may name the next. */
export function maskArgumentList(
  redactor: Redactor,
  given: readonly unknown[],
  copy?: (value: unknown) => unknown,
): unknown[] {
  const masked = redactor.forLine.arguments(given, copy);
  const count = Math.min(countTokens(given[0]), Math.max(given.length - 1, 0));
  // Neither a template's value nor a secret names what follows it.
  let labels: unknown[] = [];
  for (let at = count > 0 ? count + 1 : 0; at < given.length; at++) {
    const value = given[at];
    const connects = at + 1 < given.length && typeof value === "string" && CONNECTORS.includes(value.trim());
    if (connects) labels = [...labels.slice(0, 1), value];
    else {
      if (labels.some((label) => isNamedSecret(redactor, label, value))) masked[at] = HIDDEN;
      labels = masked[at] === HIDDEN ? [] : [value];
    }
  }
  if (count === 0) return masked;
  const [message, values] = maskTemplate([given[0] as string, masked.slice(1, count + 1)], redactor);
  return [message, ...values, ...masked.slice(count + 1)];
}
