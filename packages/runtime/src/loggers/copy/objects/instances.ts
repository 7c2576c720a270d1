/**
 * Copies of instances of unmarked classes. A copy has the original's class, fields, getters and methods, so a
 * serialiser or a format reads it as it would the original, and gets masked values.
 */
import { agreedText, hasToJson } from "../../../decide/kind.js";
import { threw } from "../../../print/slot.js";
import { inspectHook } from "../../../protocol/definition.js";
import { className, define, isObject, type Fields } from "../../../values/kinds.js";
import { inside, type Copier, type Frame } from "../frame.js";
import { linkedPrototype, ownResult, readMasked } from "./forwarding.js";
import { defineLazily, forwardSymbols } from "./getters.js";
import { namedPrototypeOf } from "./named-prototypes.js";
import { followToJson } from "./to-json.js";

function newInstanceCopy(copier: Copier, source: object, parent: Frame): Frame {
  const frame = inside(parent, source, undefined);
  frame.copy = Object.create(linkedPrototype(copier, frame));
  return frame;
}

/** An instance can lead to all of a program's memory, so a field is copied only when it is read. */
function addLazyFields(copier: Copier, frame: Frame, enumerable: boolean): Map<string, unknown> {
  const given = new Map<string, unknown>();
  for (const key of Object.keys(frame.source!)) {
    const read = (): unknown => (given.has(key) ? given : given.set(key, readMasked(copier, key, frame))).get(key);
    defineLazily(frame.copy!, key, read, enumerable);
  }
  if (copier.forCallback) forwardSymbols(copier, frame.copy!, frame.source!, frame);
  return given;
}

/**
 * The text that a hook returns is searched for a name beside a value. With `showHidden`, as under `%o`, Node would add
 * `[length]` to each such pair, which then no longer reads as one.
 */
function withoutHiddenProperties([depth, options, ...rest]: unknown[]): unknown[] {
  return [
    depth,
    isObject(options) && (options as Fields).showHidden ? { ...options, showHidden: false } : options,
    ...rest,
  ];
}

/** What the original's own hook gives, masked, or else its fields under its class's name. */
function inspector(copier: Copier, frame: Frame): (this: object, ...parameters: unknown[]) => unknown {
  const source = frame.source as Fields;
  return function (...parameters) {
    const hook = source[inspectHook];
    const custom =
      typeof hook === "function"
        ? ownResult(copier, hook.apply(source, withoutHiddenProperties(parameters)), frame)
        : source;
    if (custom === source)
      return Object.assign(className(source) === "Object" ? {} : Object.create(namedPrototypeOf(source)), this);
    return typeof custom === "string" ? copier.text(custom) : copier.value(custom, frame);
  };
}

/**
 * The hooks that were added to copies whose originals have none. They must be recognised when a callback returns such
 * a copy and it is copied again.
 */
const addedHooks = new WeakSet<object>();

function choosesInspection(source: object): boolean {
  return inspectHook in source && !addedHooks.has(source[inspectHook] as object);
}

/** A copy that serialises and inspects as the original does. */
export function openInstance(copier: Copier, source: object, parent: Frame): object {
  const frame = newInstanceCopy(copier, source, parent);
  const copy = frame.copy!;
  if (!copier.forCallback && !hasToJson(source) && !(inspectHook in source)) return copier.fill(copy, source, frame);

  const prototype: object = Object.getPrototypeOf(copy);
  const given = addLazyFields(copier, frame, true);
  if (hasToJson(source)) followToJson(copier, given, frame);
  // JSON would show the fields that the object keeps from being inspected.
  else if (!copier.forCallback && choosesInspection(source))
    define(prototype, "toJSON", () => `[${className(source)}]`);
  const hook = inspector(copier, frame);
  if (!choosesInspection(source)) addedHooks.add(hook);
  define(prototype, inspectHook, hook);
  return copy;
}

/** An id, a decimal or a moment in time is one piece of text, on which its `toJSON` and its `toString` agree. */
function isScalar(source: object, json: unknown): boolean {
  return (typeof json === "string" || typeof json === "number") && agreedText(source) !== undefined;
}

/** A copy that serialises and inspects as `[Class]`. */
export function closedInstance(copier: Copier, source: object, parent: Frame): object {
  const frame = newInstanceCopy(copier, source, parent);
  const label = `[${className(source)}]`;
  function toJSON(key?: string): unknown {
    try {
      const json = hasToJson(source) ? source.toJSON(key) : source;
      if (json === undefined) return undefined;
      return isScalar(source, json) ? copier.value(ownResult(copier, json, frame), frame) : label;
    } catch (thrown) {
      return threw(thrown);
    }
  }
  addLazyFields(copier, frame, false);
  define(Object.hasOwn(source, "toJSON") ? frame.copy! : Object.getPrototypeOf(frame.copy), "toJSON", toJSON);
  define(Object.getPrototypeOf(frame.copy), inspectHook, () => label);
  return frame.copy!;
}
