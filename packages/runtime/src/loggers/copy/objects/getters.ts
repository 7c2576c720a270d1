/** The properties of a copy that are read from the original only when someone asks. */
import { define } from "../../../values/kinds.js";
import type { Copier, Frame } from "../frame.js";
import { readMasked } from "./forwarding.js";

/** `util.inspect` prints `[Getter]` and runs nothing, so the copy in `frame` gets one where the original has its own. */
export function keepGetter(copier: Copier, key: string, name: string, frame: Frame): boolean {
  const { get, set, enumerable } = Object.getOwnPropertyDescriptor(frame.source, key) ?? {};
  if (!get) return false;
  function replace(this: object, value: unknown): void {
    define(this, name, value, enumerable);
  }
  const read = (): unknown => readMasked(copier, key, frame);
  Object.defineProperty(frame.copy, name, { get: read, set: set && replace, enumerable, configurable: true });
  return true;
}

/**
 * Copies the values under symbol keys, which a callback may read and `util.inspect` prints, and returns their number.
 * Printing hooks are left to the copier.
 */
export function forwardSymbols(copier: Copier, copy: object, source: object, frame: Frame): number {
  const symbols = Object.getOwnPropertySymbols(source);
  for (const key of symbols) {
    const { enumerable, get, value } = Object.getOwnPropertyDescriptor(source, key)!;
    if (typeof value === "function" || Object.hasOwn(copy, key)) continue;
    const read = (): unknown => readMasked(copier, key, { ...frame, source });
    if (enumerable && !get && !copier.forCallback) define(copy, key, read(), true);
    else defineLazily(copy, key, read, enumerable);
  }
  return symbols.length;
}

/** A property that is copied when it is first read, since its value can lead to all of a program's memory. */
export function defineLazily(copy: object, key: string | symbol, read: () => unknown, enumerable = false): void {
  Object.defineProperty(copy, key, {
    get(this: object) {
      const value = read();
      Reflect.defineProperty(this, key, { value, writable: true });
      return value;
    },
    set(this: object, value: unknown) {
      define(this, key, value, enumerable);
    },
    enumerable,
    configurable: true,
  });
}
