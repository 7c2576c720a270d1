/** Copies an instance for a logger that may look at its class, its getters and its non-enumerable properties. */
import { describe, edgeInspectHook, inspectHook, isMarked } from "../protocol/definition.js";
import { HIDDEN } from "../text/spans.js";
import { className, define, isError, isObject, type Fields, type Method } from "../values/kinds.js";

/** The symbols that `protect` adds to an object. */
export const RULE_SYMBOLS: readonly symbol[] = [describe, inspectHook, edgeInspectHook];

/** Stands for a property that the copy must not have. */
export const OMITTED: unique symbol = Symbol("omitted");

/** How a copy differs from its source. */
export interface Changes {
  /** The copy of the value under a key, or `OMITTED`. */
  field(key: string, value: unknown): unknown;
  nameOf(key: string): string;
  /** Copies what the source's `toJSON` or inspect hook returns. */
  whole(value: unknown): unknown;
}

/** A getter may need the `#private` members of its own object, and is not run until the logger runs it. */
function forwardGetter(target: object, source: object, key: string, enumerable: boolean, changes: Changes): void {
  const get = (): unknown => {
    const copy = changes.field(key, (source as Fields)[key]);
    return copy === OMITTED ? undefined : copy;
  };
  Object.defineProperty(target, changes.nameOf(key), { get, enumerable, configurable: true });
}

function copyOwn(target: object, source: object, changes: Changes): void {
  for (const key of Reflect.ownKeys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    const { get, value, enumerable = false } = descriptor;
    if (typeof key === "symbol") {
      // The rules of a protected object have been applied, and must not be applied to their own result.
      if (!RULE_SYMBOLS.includes(key)) Object.defineProperty(target, key, { ...descriptor, configurable: true });
    } else if (get) forwardGetter(target, source, key, enumerable, changes);
    else {
      const copy = changes.field(key, value);
      if (copy !== OMITTED) define(target, changes.nameOf(key), copy, enumerable);
    }
  }
}

/** A serializer may call a method on the copy, which lacks the `#private` members that the method needs. */
function harmless(method: Method): Method {
  return function (this: unknown, ...given) {
    try {
      return method.apply(this, given);
    } catch {
      return HIDDEN;
    }
  };
}

function forwardInherited(target: object, source: object, changes: Changes): void {
  for (let at = Object.getPrototypeOf(source); at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const key of Object.getOwnPropertyNames(at)) {
      if (key === "__proto__" || key === "constructor" || Object.hasOwn(target, key)) continue;
      const { get, value } = Object.getOwnPropertyDescriptor(at, key)!;
      if (get) forwardGetter(target, source, key, false, changes);
      else if (typeof value === "function") define(target, key, harmless(value));
    }
  }
}

/** The methods with which an instance prints itself could read its values from anywhere, so their results are masked. */
function guardPrinting(target: object, source: Fields, changes: Changes): void {
  const name = (): string => `[${className(source)}]`;
  for (const key of ["toJSON", inspectHook]) {
    if (!(key in source) || typeof source[key] !== "function") continue;
    const method = (...given: unknown[]): unknown => {
      const result: unknown = (source[key] as Method)(...given);
      return result === source
        ? fillInstanceCopy({}, { ...source }, changes)
        : isObject(result)
          ? changes.whole(result)
          : name();
    };
    define(target, key, method, Object.prototype.propertyIsEnumerable.call(source, key));
  }
  // An inherited one reads the copy. One of the object's own may be bound to the original.
  if (Object.hasOwn(source, "toString") && typeof source.toString === "function" && !isError(source))
    define(target, "toString", name, Object.prototype.propertyIsEnumerable.call(source, "toString"));
}

/** The prototype of `process.env` belongs to a class that only Node can make. */
export function prototypeForCopy(source: object): object | null {
  return source === globalThis.process?.env ? Object.prototype : Object.getPrototypeOf(source);
}

/** Fills `target`, which has the prototype of `source`. */
export function fillInstanceCopy(target: object, source: object, changes: Changes): object {
  copyOwn(target, source, changes);
  forwardInherited(target, source, changes);
  // The generated methods of a marked object print what they find in the target.
  if (!isMarked(source)) guardPrinting(target, source as Fields, changes);
  return target;
}
