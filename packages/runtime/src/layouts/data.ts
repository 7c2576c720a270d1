import type { Group, Json, Layout } from "../protocol/printing.js";
import { andMore, MORE_KEY } from "./layout.js";

/** Sets a property whatever setter or prototype stands in the way. */
export function define<T extends object>(target: T, key: PropertyKey, value: unknown, enumerable = false): T {
  return Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Adds a key even if it is `__proto__`, which an assignment would take for the prototype. */
export function put(target: object, key: string, value: unknown): void {
  if (key !== "__proto__") (target as Record<string, unknown>)[key] = value;
  else define(target, key, value, true);
}

/** A group as an array, or as the properties of `target`. */
export function assemble<T>({ items, keys, more }: Group<T | string>, target: object = {}): object {
  if (!keys) return more > 0 ? [...items, andMore(more)] : items;
  for (let index = 0; index < keys.length; index++) put(target, keys[index]!, items[index]);
  if (more > 0) put(target, MORE_KEY, andMore(more));
  return target;
}

/** A JSON-safe copy. Escaping is left to whoever serialises it. */
export const data: Layout<Json, Json> = {
  name: "data",
  structured: true,
  text: (value) => value,
  word: (_text, value) => value,
  group: (group) => assemble(group) as Json,
  finish: (node) => node,
};
