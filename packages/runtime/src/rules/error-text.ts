/** A marked error's message and stack often repeat the very values that its members hide. */
import { readProperty } from "../print/promises.js";
import { shapeOf } from "../print/shape.js";
import type { Marked } from "../protocol/definition.js";
import { hideSpans, type Span } from "../text/spans.js";
import { isBinary, isObject, tagOf } from "../values/kinds.js";

/** A value this short is taken out only where it stands as a word, or little of the text would be left. */
const SHORT = 3;
const MAX_VALUES = 1000;

function fieldsOf(value: object): Record<string, unknown> {
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, each]) => each.enumerable);
  return Object.fromEntries(fields.map(([key, each]) => [key, each.value]));
}

/** The values of an error's hidden members. No getter is called that printing would not call anyway. */
function hiddenValues(error: Marked): unknown[] {
  const { chain, members } = shapeOf(error);
  const fields = fieldsOf(error);
  const names = new Set(chain.flatMap(({ hidden = [] }) => hidden));
  const values = [...names].map((name) => fields[name]);
  for (const { name, hide, auto, get } of members) {
    if (name === "message" || hide?.reveals || !(hide || auto || names.has(name))) continue;
    const callable = hide && !hide.unread;
    values.push(get ? get(error) : callable ? readProperty(error, name) : fields[name]);
  }
  return values;
}

/** The text of every string and number in some values. */
function leaves(values: unknown[]): string[] {
  const found = new Set(values);
  for (const value of found) {
    if (!isObject(value) || isBinary(value) || found.size > MAX_VALUES) continue;
    const inside = /^(?:Set|Map)$/.test(tagOf(value))
      ? (value as Set<unknown>).values()
      : Object.values(fieldsOf(value));
    for (const inner of inside) found.add(inner);
  }
  const texts = [...found].filter((value) => /^(?:string|number|bigint)$/.test(typeof value)).map(String);
  return texts.filter(Boolean);
}

function isWordAt(text: string, start: number, end: number): boolean {
  return !/\w/.test(text.charAt(start - 1) + text.charAt(end));
}

/** Gives what takes an error's hidden values out of a text. */
export function withoutHiddenValues(error: Marked): (text: string) => string {
  const secrets = leaves(hiddenValues(error));
  return (text) => {
    const spans: Span[] = [];
    for (const secret of secrets) {
      for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) {
        const end = at + secret.length;
        if (secret.length > SHORT || isWordAt(text, at, end)) spans.push([at, end]);
      }
    }
    return hideSpans(text, spans);
  };
}
