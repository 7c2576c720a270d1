/** A call's arguments, in which a template or the text before a value may name it as a secret. */
import { isMarked } from "../protocol/definition.js";
import { HIDDEN, type Span } from "../text/spans.js";
import { isError, isObject, ownText } from "../values/kinds.js";
import type { Redactor } from "./redactor.js";

const TOKEN = /%[scdjifoO%]/g;

/** A message, and the values of its tokens. */
export type Template = [message: string, values: unknown[]];

export function countTokens(message: unknown): number {
  if (typeof message !== "string" || !message.includes("%")) return 0;
  return (message.match(TOKEN) ?? []).filter((token) => token !== "%%").length;
}

type Replace = (token: string, index: number, at: number) => string | undefined;

function replaceTokens(message: string, replace: Replace): string {
  let index = 0;
  return message.replace(
    TOKEN,
    (token, at: number) => (token === "%%" ? undefined : replace(token, index++, at)) ?? token,
  );
}

/** `undefined` for an object that prints by its fields, which are masked already. */
function textOf(value: unknown): string | undefined {
  try {
    return !isObject(value) ? String(value) : Array.isArray(value) ? undefined : ownText(value);
  } catch {
    return undefined;
  }
}

/** Fills in a template closely enough to find the secrets in it, and adds the span of each value to `valueSpans`. */
function fill([message, values]: Template, valueSpans: Span[] = []): string {
  let growth = 0;
  return replaceTokens(message, (token, index, at) => {
    if (index >= values.length) return undefined;
    const text = (token === "%s" || !isObject(values[index]) ? textOf(values[index]) : undefined) ?? token;
    valueSpans.push([at + growth, at + growth + text.length]);
    growth += text.length - token.length;
    return text;
  });
}

/** Hides each value that lies within a secret. The values are in order, so one pass over both lists finds them. */
function hideValues([message, values]: Template, valueSpans: readonly Span[], secrets: readonly Span[]): Template {
  const sorted = [...secrets].sort(([a], [b]) => a - b);
  let [next, coveredTo] = [0, -1];
  const isSecret = valueSpans.map(([start, end]) => {
    for (; next < sorted.length && sorted[next]![0] <= start; next++) coveredTo = Math.max(coveredTo, sorted[next]![1]);
    return end <= coveredTo && start < coveredTo;
  });
  return [
    replaceTokens(message, (_token, index) => (isSecret[index] ? "%s" : undefined)),
    values.map((value, index) => (isSecret[index] ? HIDDEN : value)),
  ];
}

/** A value whose own text holds a secret is replaced by that text, masked. */
function maskValue(value: unknown, mask: (text: string) => string): unknown {
  const text = textOf(value);
  const shown = text && mask(text);
  return shown === text ? value : shown;
}

/**
 * Masks a template so that it holds no secret, filled in or not. It stays a template where it can, since a logger may
 * never fill it in. Otherwise the result is the masked message.
 */
export function maskTemplate(template: Template, redactor: Redactor): Template {
  const mask = (text: string): string => redactor.text(text);
  const valueSpans: Span[] = [];
  const filled = fill(template, valueSpans);
  const masked = mask(filled);
  if (masked === filled) return template;

  const [message, values] = template;
  const withoutSecrets = hideValues(template, valueSpans, redactor.secretsIn(filled));
  const fits = (each: Template): boolean => countTokens(each[0]) === countTokens(message) && fill(each) === masked;
  const eachMasked: Template = [message, values.map((value) => maskValue(value, mask))];
  const kept = [withoutSecrets, [mask(message), values] as Template, eachMasked].find(fits);
  const objects = values.filter(isObject);
  return kept ?? [masked, objects.length === countTokens(masked) ? objects : []];
}

const NAME = /^[\w.-]+$/;
const LAST_TOKEN = /%[sd]$/;
const ENDS_WITH_SIGN = /[:=：]\s*$/;

/** What may stand between a label and its value as an argument of its own. */
const CONNECTORS = new Set([":", "=", "->", "=>", "is", "Bearer", "Basic"]);

function isConnector(value: unknown): boolean {
  return typeof value === "string" && CONNECTORS.has(value.trim());
}

/** A label is short, and so is the start of a value that tells whether it is a secret or an explanation. */
const MAX_JUDGED = 100;

/** Stands for a list or an object, of which nothing may show under a secret label. */
const ANY_VALUE = "x7Kq9Zr2";

/** `undefined` for a value that shows under any name, or that has rules of its own. A stack is no value. */
function judgedText(value: unknown): string | undefined {
  if (isObject(value)) return isMarked(value) || isError(value) ? undefined : ANY_VALUE;
  if (typeof value === "string") return value.includes("\n    at ") ? undefined : value.slice(0, MAX_JUDGED);
  return typeof value === "number" || typeof value === "bigint" ? String(value) : undefined;
}

/** Whether the value would be hidden if it stood in the text before it. */
function isNamedSecret(redactor: Redactor, before: unknown, value: unknown): boolean {
  const text = typeof before === "string" ? judgedText(value) : undefined;
  if (!text) return false;
  const end = (before as string).slice(-MAX_JUDGED);
  const label = end.at(-2) === "%" ? end.replace(LAST_TOKEN, "") : end;
  if (NAME.test(label)) return redactor.hidesUnder(label, text) && !/\s/.test(text);
  // A secret at the end of the text might seem to run on into the value.
  if (!ENDS_WITH_SIGN.test(label) && redactor.text(label) !== label) return false;
  const joined = /[=\s]$/.test(label) ? label + text : `${label} ${text}`;
  const masked = redactor.text(joined);
  return masked !== joined && !masked.endsWith(redactor.text(text));
}

const DIGEST = /^[\da-f]{16}$/;

/** What stands for a value that the text before it names as a secret: its digest if that name is hashed, or else stars. */
export function maskAfterLabel(redactor: Redactor, before: unknown, value: unknown): string | undefined {
  if (!isNamedSecret(redactor, before, value)) return undefined;
  const label = `${(before as string).slice(-MAX_JUDGED).replace(ENDS_WITH_SIGN, "")}=`;
  const shown = isObject(value) ? "" : redactor.text(label + String(value)).slice(label.length);
  return DIGEST.test(shown) && !String(value).includes(shown) ? shown : HIDDEN;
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
  let label: unknown;
  let connector: unknown;
  for (let at = count > 0 ? count + 1 : 0; at < given.length; at++) {
    const value = given[at];
    if (at + 1 < given.length && isConnector(value)) {
      label ??= connector;
      connector = value;
    } else {
      const hidden = maskAfterLabel(redactor, label, value) ?? maskAfterLabel(redactor, connector, value);
      if (hidden) masked[at] = hidden;
      label = hidden || masked[at] === HIDDEN ? undefined : value;
      connector = undefined;
    }
  }
  if (count === 0) return masked;
  const [message, values] = maskTemplate([given[0] as string, masked.slice(1, count + 1)], redactor);
  return [message, ...values, ...masked.slice(count + 1)];
}
