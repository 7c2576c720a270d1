/** A marked object prints by its own rules, but a member that its `toJSON` omits must not appear in a log either. */
import { hasToJson } from "../decide/kind.js";
import { isMarked } from "../protocol/definition.js";
import { HIDDEN } from "../text/spans.js";
import { isError, isObject, type Fields } from "../values/kinds.js";
import { namedPrototypeOf } from "./forwarding.js";

/** The part of `masked` that `json` shows too. `raw` is what both were made from. */
export function commonPart(masked: unknown, json: unknown, raw?: unknown): unknown {
  if (!isObject(masked) || !isObject(json)) return masked === json ? masked : HIDDEN;
  const entries = Object.entries(masked)
    .filter(([key]) => Object.hasOwn(json, key) && (json as Fields)[key] !== undefined)
    .map(([key, value]) => {
      const shown = (json as Fields)[key];
      const source = (raw as Fields | undefined)?.[key];
      if (Object.is(shown, source)) return [key, narrow(value, source, false)];
      return [key, commonPart(value, hasToJson(shown) ? shown.toJSON(key) : shown, source)];
    });
  return Array.isArray(masked) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** Narrows a fresh copy of `raw`, in place where it can. With `named`, marked objects keep their class names. */
export function narrow(masked: unknown, raw: unknown, named: boolean): unknown {
  if (!isObject(masked) || !isObject(raw)) return masked;
  const copy = hasToJson(raw) ? commonPart(masked, raw.toJSON(""), raw) : narrowFields(masked as Fields, raw, named);
  return named && isMarked(raw) && isObject(copy) && !Array.isArray(copy) ? nameAfter(raw, copy) : copy;
}

/** Narrows the value that `raw` has under one key. */
export function narrowField(masked: unknown, raw: object, key: string, named: boolean): unknown {
  return isObject(masked) && Object.hasOwn(raw, key) ? narrow(masked, (raw as Fields)[key], named) : masked;
}

function narrowFields(masked: Fields, raw: object, named: boolean): Fields {
  for (const key in masked) if (isObject(masked[key])) masked[key] = narrowField(masked[key], raw, key, named);
  return masked;
}

const originals = new WeakMap<object, object>();

/** It has none of the marked class's methods, which would apply its rules a second time. */
class MarkedCopy {
  toString(): string {
    return String(originals.get(this) ?? {});
  }
}

/** Makes a marked object's copy inspect under its class's name, and turn into the same string. */
export function nameAfter(original: object, copy: object): object {
  originals.set(copy, original);
  return Object.setPrototypeOf(copy, namedPrototypeOf(original, isError(original) ? Error : MarkedCopy));
}

/** The marked object that a copy was named after. */
export function originalOf(copy: object): object | undefined {
  return originals.get(copy);
}
