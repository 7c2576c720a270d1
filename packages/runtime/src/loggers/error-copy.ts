import { define, put } from "../layouts/data.js";
import { HIDDEN } from "../text/hidden.js";
import { isMarked, shapeIfMarked } from "../print/shape.js";
import { isError } from "../values/kinds.js";
import { MASKED, maskedAlready, type Fields } from "./masked-fields.js";
import type { Redactor } from "./field-redactor.js";

/** Where HTTP and database clients keep the whole call that failed, with secrets under no telling name. */
const CARRIERS = /^(?:config|options|request|response|req|res|headers|parameters)$/;
const STANDARD = ["name", "message", "stack", "cause", "errors"];
const MAX_ERRORS = 100;

/** Own properties, then inherited getters, which would throw or reach the original's state if run on a copy. */
function keysOf(error: Error): Map<string, boolean> {
  const keys = new Map<string, boolean>();
  for (let at: object | null = error; at && Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    for (const [key, { get, enumerable = false }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if ((at === error || get) && !keys.has(key)) keys.set(key, enumerable);
    }
  }
  return keys;
}

function read(error: Error, key: string): unknown {
  try {
    return Reflect.get(error, key);
  } catch {
    return undefined;
  }
}

/** A masked error that a logger still takes for one: it keeps its class, stack and causes. */
export function copyError(error: Error, redactor: Redactor, met: Set<Error> = new Set()): Error {
  met.add(error);
  const copy = new Error();
  const masked: Fields = {};
  const marked = isMarked(error);
  const members = marked ? ((redactor.unmark(error) as Fields)[MASKED] as Fields) : {};
  const hiddenMessage = shapeIfMarked(error)?.members.some(
    ({ name, hide }) => name === "message" && hide && !hide.reveals,
  );

  function mask(key: string, value: unknown): unknown {
    if (maskedAlready(error, key, value) || key === "constructor") return value;
    if (isError(value)) return met.has(value) || met.size > MAX_ERRORS ? "[Error]" : copyError(value, redactor, met);
    if (key === "errors" && Array.isArray(value)) return value.slice(0, MAX_ERRORS).map((each) => mask("", each));
    if (CARRIERS.test(key) && typeof value === "object" && !isMarked(value)) return HIDDEN;
    const text = hiddenMessage && error.message && typeof value === "string" && value.replaceAll(error.message, HIDDEN);
    return redactor.field(key, text || value, error);
  }
  function add(key: string, value: unknown, enumerable: boolean): void {
    put(masked, key, value);
    define(copy, key, value, enumerable);
  }

  delete copy.stack;
  for (const [key, enumerable] of keysOf(error)) {
    if (!marked || STANDARD.includes(key)) add(key, mask(key, read(error, key)), enumerable);
  }
  for (const [key, value] of Object.entries(members)) add(key, value, true);

  // A marked class's methods would apply its rules a second time.
  if (marked) {
    add("constructor", error.constructor, false);
    if (!Object.hasOwn(copy, "name")) add("name", error.name, false);
  } else Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  define(copy, "toJSON", undefined);
  define(copy, MASKED, masked);
  return copy;
}
