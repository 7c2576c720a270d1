/** Lets a table say how each part of an SDK's object is masked. */
import type { PrintOptions } from "../api/call-options.js";
import { Redactor, UNCUT } from "../loggers/redactor.js";
import { isObject, isPlain, put, type Fields } from "../values/kinds.js";

/** The SDKs open instances and have limits of their own, so a copy keeps all that they would send. */
export function telemetryRedactor(options: PrintOptions | undefined): Redactor {
  return new Redactor(options, { opensInstances: true, inspects: true, limits: { ...UNCUT, maxDepth: 20 } });
}

export type MaskPart = (redactor: Redactor, part: unknown) => unknown;

/** Sentry keeps the text of a template in a `String` object. */
export const asText: MaskPart = (redactor, part) =>
  typeof part === "string" || part instanceof String ? redactor.text(String(part)) : part;

export const asData: MaskPart = (redactor, part) => redactor.forLine.field("", part);

/** The public properties of an instance, as a plain object. */
function snapshot(source: object): Fields {
  const copy: Fields = {};
  for (let at = source; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const name of Object.getOwnPropertyNames(at)) {
      if (name.startsWith("_") || name === "constructor" || Object.hasOwn(copy, name)) continue;
      const value = (source as Fields)[name];
      copy[name] = typeof value === "function" ? value.bind(source) : value;
    }
  }
  return copy;
}

/** Parts that the table does not name stay. The object itself is not changed, since the app or another exporter has it too. */
export function withParts(parts: Record<string, MaskPart>): MaskPart {
  return (redactor, whole) => {
    if (!isObject(whole)) return whole;
    const copy: Fields = isPlain(whole) ? { ...whole } : snapshot(whole);
    for (const [name, mask] of Object.entries(parts)) if (copy[name] != null) copy[name] = mask(redactor, copy[name]);
    return copy;
  };
}

/** Like {@link withParts}, but a part that is neither in the table nor `kept` is masked as data, since an SDK may add one. */
export function withAllParts(parts: Record<string, MaskPart>, kept: readonly string[]): MaskPart {
  const maskNamed = withParts(parts);
  return (redactor, whole) => {
    const copy = maskNamed(redactor, whole);
    for (const [name, part] of isObject(copy) ? Object.entries(copy) : []) {
      const isKnown = Object.hasOwn(parts, name) || kept.includes(name) || typeof part === "function";
      if (!isKnown) put(copy as Fields, name, redactor.forLine.field(name, part));
    }
    return copy;
  };
}

export function each(mask: MaskPart): MaskPart {
  return (redactor, list) => (Array.isArray(list) ? list.map((item) => mask(redactor, item)) : list);
}
