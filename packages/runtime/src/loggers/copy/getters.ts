/** `util.inspect` prints `[Getter]` and runs nothing, so in a copy that it may be given, a getter stays one. */
import { define } from "../../layouts/data.js";
import { readMasked } from "./forwarding.js";
import type { Copier, Place } from "./place.js";

/** Gives the copy at `place` a getter, if the original has one of its own under `key`. */
export function keepGetter(copier: Copier, key: string, name: string, place: Place): boolean {
  const { get, set, enumerable } = Object.getOwnPropertyDescriptor(place.source, key) ?? {};
  if (!get) return false;
  function replace(this: object, value: unknown): void {
    define(this, name, value, enumerable);
  }
  const read = (): unknown => readMasked(copier, key, place);
  Object.defineProperty(place.copy, name, { get: read, set: set && replace, enumerable, configurable: true });
  return true;
}
