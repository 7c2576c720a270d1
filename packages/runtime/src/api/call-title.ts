import { data } from "../layouts/data.js";
import { printAny } from "../print/print.js";
import type { Json, Options } from "../protocol/printing.js";
import { isObject } from "../values/kinds.js";

/** Puts a value's masked members into a title, as a class does. A name that is none of them stays as it is written. */
export function filledTitle(title: string, value: unknown, options: Options): string {
  if (!/[{}]/.test(title)) return title;
  const members = printAny(value, data, { ...options, rename: undefined });
  return title.replace(/\{\{|\}\}|\{([^{}]+)\}/g, (token, name: string | undefined) => {
    if (name === undefined) return token.charAt(0);
    if (!isObject(members) || !Object.hasOwn(members, name)) return token;
    const member = (members as Record<string, Json>)[name];
    return typeof member === "string" ? member : JSON.stringify(member);
  });
}
