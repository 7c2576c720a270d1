/** Printing must not start work, nor leave a rejection behind that would end the process. */
import type { Rule } from "../protocol/printing.js";
import { isObject, isPlain, tagOf } from "../values/kinds.js";

/** Stands in for a member that is declared as a promise: an ORM's lazy relation runs a query when read. */
export function pending(): Promise<void> {
  return Promise.resolve();
}

/** Stands in for a getter that would read a member which is `pending`. */
export function unreadGetter(): object {
  return new (class Getter {})();
}

const MAX_SEARCHED = 10_000;

function contents(value: object): Iterable<unknown> {
  if (Array.isArray(value)) return value;
  if (/^(?:Set|Map)$/.test(tagOf(value))) return (value as Set<unknown>).values();
  return isPlain(value) ? Object.values(Object.getOwnPropertyDescriptors(value)).map((each) => each.value) : [];
}

export function ignoreRejection(promise: object): void {
  try {
    // A library's own `then` may be what starts its work.
    Promise.prototype.then.call(promise, undefined, () => undefined);
  } catch {
    // It only calls itself a promise.
  }
}

/** Handles the promises in what a getter or formatter gave to printing, since no one else will. */
export function handlePromises<T>(made: T): T {
  if (!isObject(made)) return made;
  const found = new Set<object>([made]);
  let searched = 0;
  for (const value of found) {
    if (tagOf(value) === "Promise") ignoreRejection(value);
    for (const inner of contents(value)) {
      if (++searched > MAX_SEARCHED) break;
      if (isObject(inner)) found.add(inner);
    }
  }
  return made;
}

/** Whether a value is in a field, rather than made by a getter. */
export function holds(owner: object, key: string, value: unknown): boolean {
  return Object.getOwnPropertyDescriptor(owner, key)?.value === value;
}

/** A promise that a field holds is the program's own, and so is its rejection. */
export function handleIfMade<T>(owner: object, key: string | number, value: T): T {
  return isObject(value) && typeof key === "string" && !holds(owner, key, value) ? handlePromises(value) : value;
}

export function readProperty(owner: object, key: string | number): unknown {
  return handleIfMade(owner, key, (owner as Record<string, unknown>)[key]);
}

export function formatted(value: unknown, { format }: Rule): unknown {
  if (!format || value == null) return value;
  const result = format(value);
  return result === value ? value : handlePromises(result);
}
