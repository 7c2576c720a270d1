/** A marked object prints by its own rules, but a member that its `toJSON` omits must not appear in a log either. */
import { startOptions } from "../api/call-options.js";
import { hasToJson } from "../decide/kind.js";
import { layoutNamed } from "../layouts/names.js";
import { print } from "../print/print.js";
import { place, shapeOf } from "../print/shape.js";
import { isMarked, type Marked } from "../protocol/definition.js";
import { hiddenTexts } from "../rules/hidden-values.js";
import { HIDDEN, hideOccurrences } from "../text/spans.js";
import { isError, isObject, type Fields } from "../values/kinds.js";
import { namedPrototypeOf } from "./forwarding.js";
import type { Profile } from "./frame.js";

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

type Reader = Pick<Profile, "given">;

/** Whom a copy is for, if marked objects are to keep their class names and their text in it. */
type Named = Reader | false;

/** Narrows a fresh copy of `raw`, in place where it can. */
export function narrow(masked: unknown, raw: unknown, named: Named): unknown {
  if (!isObject(masked) || !isObject(raw)) return masked;
  const copy = hasToJson(raw) ? commonPart(masked, raw.toJSON(""), raw) : narrowFields(masked as Fields, raw, named);
  const isNamed = named && isMarked(raw) && isObject(copy) && !Array.isArray(copy);
  return isNamed ? nameAfter({ value: raw, reader: named }, copy) : copy;
}

/** Narrows the value that `raw` has under one key. */
export function narrowField(masked: unknown, raw: object, key: string, named: Named): unknown {
  return isObject(masked) && Object.hasOwn(raw, key) ? narrow(masked, (raw as Fields)[key], named) : masked;
}

function narrowFields(masked: Fields, raw: object, named: Named): Fields {
  for (const key in masked) if (isObject(masked[key])) masked[key] = narrowField(masked[key], raw, key, named);
  return masked;
}

/** The text of each value in a marked object that is hidden, by its own rules or by the reader's options. */
export function hiddenFrom({ given }: Reader, value: Marked): string[] {
  return hiddenTexts(value, startOptions(value, given), place);
}

interface Original {
  value: Marked;
  reader: Reader;
}

const originals = new WeakMap<object, Original>();

/** A `toString` that the class's author wrote may repeat the members that are hidden. */
function textOf({ value, reader }: Original): string {
  const text = String(value);
  const layout = layoutNamed(shapeOf(value).chain[0]!.toStringLayout ?? "line");
  if (text === print(value, layout)) return text;
  return hideOccurrences(text, hiddenFrom(reader, value));
}

/** It has none of the marked class's methods, which would apply its rules a second time. */
class MarkedCopy {
  toString(): string {
    const original = originals.get(this);
    return original ? textOf(original) : String({});
  }
}

/** Makes a marked object's copy inspect under its class's name, and turn into the same string. */
export function nameAfter(original: Original, copy: object): object {
  const { value } = original;
  originals.set(copy, original);
  return Object.setPrototypeOf(copy, namedPrototypeOf(value, isError(value) ? Error : MarkedCopy));
}

/** The marked object that a copy was named after. */
export function originalOf(copy: object): Original | undefined {
  return originals.get(copy);
}
