/** Messages with `%s` and its like. A secret may be named by the template and given by an argument. */
import { HIDDEN } from "../../text/hidden.js";
import { isObject, ownText } from "../../values/kinds.js";

const TOKEN = /%[scdjifoO%]/g;

/** A message, and the values of its tokens. */
export type Template = [message: string, values: unknown[]];

export function countTokens(message: unknown): number {
  return typeof message === "string" ? (message.match(TOKEN) ?? []).filter((token) => token !== "%%").length : 0;
}

function replaceTokens(message: string, replace: (token: string, index: number) => string | undefined): string {
  let index = 0;
  return message.replace(TOKEN, (token) => (token === "%%" ? undefined : replace(token, index++)) ?? token);
}

/** `undefined` for an object that prints by its fields, which are masked already. */
function textOf(value: unknown): string | undefined {
  try {
    return !isObject(value) ? String(value) : Array.isArray(value) ? undefined : ownText(value);
  } catch {
    return undefined;
  }
}

/** Near enough to what a logger writes to tell where the secrets are. */
function fill([message, values]: Template): string {
  return replaceTokens(message, (token, index) => {
    const value = values[index];
    return index < values.length && (token === "%s" || !isObject(value)) ? textOf(value) : undefined;
  });
}

function hideValue([message, values]: Template, at: number): Template {
  return [
    replaceTokens(message, (_token, index) => (index === at ? "%s" : undefined)),
    values.map((value, index) => (index === at ? HIDDEN : value)),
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
export function maskTemplate(template: Template, mask: (text: string) => string): Template {
  const filled = fill(template);
  const masked = mask(filled);
  if (masked === filled) return template;

  const [message, values] = template;
  // A value is a secret if the masked message reads the same without it.
  const withoutSecrets = values.reduce<Template>((rest, _value, index) => {
    const without = hideValue(rest, index);
    return mask(fill(without)) === masked ? without : rest;
  }, template);
  const fits = (each: Template): boolean => countTokens(each[0]) === countTokens(message) && fill(each) === masked;
  const eachMasked: Template = [message, values.map((value) => maskValue(value, mask))];
  const kept = [withoutSecrets, [mask(message), values] as Template, eachMasked].find(fits);
  const objects = values.filter(isObject);
  return kept ?? [masked, objects.length === countTokens(masked) ? objects : []];
}
