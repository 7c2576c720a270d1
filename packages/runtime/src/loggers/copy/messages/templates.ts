/** Messages with format tokens such as `%s`. The template may name a secret that an argument supplies. */
import { HIDDEN } from "../../../text/hidden.js";
import type { Span } from "../../../text/spans.js";
import { isObject, ownText } from "../../../values/kinds.js";
import type { Redactor } from "../redactor.js";

const TOKEN = /%[scdjifoO%]/g;

/** A message, and the values of its tokens. */
export type Template = [message: string, values: unknown[]];

export function countTokens(message: unknown): number {
  return typeof message === "string" ? (message.match(TOKEN) ?? []).filter((token) => token !== "%%").length : 0;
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
