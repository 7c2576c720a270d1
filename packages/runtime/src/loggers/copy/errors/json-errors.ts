/**
 * The copy of an error that only JSON and pino's error serialiser will read. Its message and stack must not be
 * enumerable, and defining them so would cost more than the rest of the copy. So they are kept under symbols, which
 * JSON passes over, and read through the prototype.
 */
import { define, put, type Fields } from "../../../values/kinds.js";
import type { Copier, Frame } from "../frame.js";
import { readMasked } from "../objects/forwarding.js";

const MESSAGE: unique symbol = Symbol("message");
const STACK: unique symbol = Symbol("stack");

/** What else the serialiser reads, enumerable or not. */
const UNLISTED = ["name", "cause", "errors"];

function keptUnder(slot: symbol, key: string): PropertyDescriptor {
  return {
    get(this: Fields) {
      return this[slot];
    },
    set(this: Fields, value: unknown) {
      // A logger clones an error by assigning its enumerable properties.
      if (slot in this) this[slot] = value;
      else define(this, key, value, true);
    },
  };
}

const prototypes = new WeakMap<object, object>();

function withTexts(prototype: object): object {
  let extended = prototypes.get(prototype);
  if (!extended) {
    extended = Object.create(prototype, {
      message: keptUnder(MESSAGE, "message"),
      stack: keptUnder(STACK, "stack"),
    }) as object;
    prototypes.set(prototype, extended);
  }
  return extended;
}

/** For an error whose class has no code of its own to run. */
export function copyErrorForJson(copier: Copier, error: Error, frame: Frame): Error {
  const copy = (frame.copy = Object.create(withTexts(Object.getPrototypeOf(error))));
  const keys = Object.keys(error);
  if (!keys.includes("message")) copy[MESSAGE] = readMasked(copier, "message", frame);
  if (!keys.includes("stack")) copy[STACK] = readMasked(copier, "stack", frame);
  for (const key of keys) {
    const value = readMasked(copier, key, frame);
    if (key in copy) define(copy, key, value, true);
    else put(copy, key, value);
  }
  for (const key of UNLISTED) {
    if (Object.hasOwn(error, key) && !keys.includes(key)) define(copy, key, readMasked(copier, key, frame));
  }
  return copy;
}
