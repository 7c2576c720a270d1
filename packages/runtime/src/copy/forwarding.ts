/**
 * A copy cannot run its class's getters and methods, which may need `#private` state. So they run on the original,
 * and what they give is masked.
 */
import { withoutOwnSecrets } from "../decide/safe-defaults.js";
import { threw } from "../print/slot.js";
import { describe, edgeInspectHook, inspectHook } from "../protocol/definition.js";
import { HIDDEN } from "../text/spans.js";
import { className, define, type Fields, type Method } from "../values/kinds.js";
import { remember } from "../values/remember.js";
import { compared, isOnlyForJson, OMITTED, type Copier, type Frame } from "./frame.js";

/** The key of the function that reads a masked property of a copy's original. */
const READ: unique symbol = Symbol("tostringer.read");

interface Forwarding {
  [READ](key: string | symbol): unknown;
}

/** The symbols under which an object has its rules and its hooks. A copy has hooks of its own. */
export const RULE_SYMBOLS: readonly symbol[] = [describe, inspectHook, edgeInspectHook];

function nameOf(key: string | symbol): string {
  return typeof key === "string" ? key : (key.description ?? "");
}

/** What a method or a hook of the original returned. A text may repeat the fields that the copy hides. */
export function ownResult(result: unknown, { source, policy }: Frame): unknown {
  return typeof result === "string" && policy ? withoutOwnSecrets(result, source, policy) : result;
}

/** Makes a function print as the one that it stands for. */
export function namedAfter(original: Method, copy: Method): Method {
  return Object.defineProperties(copy, { name: { value: original.name }, length: { value: original.length } });
}

/** A lookup such as `headers.get("cookie")` is judged by the name that it asks for, too. */
function runOnOriginal(copier: Copier, method: Method, key: string, frame: Frame): Method {
  return (...parameters) => {
    const result = ownResult(method.apply(frame.source, parameters), frame);
    const [asked] = parameters;
    const name = typeof asked === "string" && /^(?:get|header)/.test(key) ? asked : key;
    return present(copier.entry(frame.source, name, result, frame));
  };
}

/** A method of a declared type could return a marked member under any name, so it must not see the original. */
function runOnCopy(method: Method, frame: Frame): Method {
  return (...parameters) => {
    try {
      return method.apply(frame.copy, parameters);
    } catch {
      return HIDDEN;
    }
  };
}

function present(copy: unknown): unknown {
  return copy === OMITTED ? undefined : copy;
}

/** A masked property of `source`, which is the object in `frame` or what its `toJSON` gave. */
export function readMasked(copier: Copier, key: string | symbol, frame: Frame, source = frame.source): unknown {
  try {
    const value = (source as Fields)[key];
    if (typeof value !== "function") return present(copier.entry(source, nameOf(key), value, frame));
    if (key === "constructor") return value;
    const method = value as Method;
    const forwarded = frame.rules ? runOnCopy(method, frame) : runOnOriginal(copier, method, nameOf(key), frame);
    // Only an object's own functions are printed.
    return Object.hasOwn(source, key) ? namedAfter(method, forwarded) : forwarded;
  } catch (thrown) {
    return threw(thrown);
  }
}

function forwarder(key: string | symbol, { value: member, enumerable }: PropertyDescriptor): PropertyDescriptor {
  if (typeof member === "function") {
    const value = function (this: Forwarding, ...parameters: unknown[]): unknown {
      return (this[READ](key) as Method)(...parameters);
    };
    return { value, enumerable, writable: true, configurable: true };
  }
  return {
    get(this: Forwarding) {
      return this[READ]?.(key);
    },
    set(this: object, value: unknown) {
      define(this, key, value, true);
    },
    enumerable,
    configurable: true,
  };
}

/** The methods of `Error`, and of `Object` in any realm, work on a copy as they are. */
function isGeneric(prototype: object): boolean {
  return prototype === Error.prototype || prototype === Object.prototype || Object.hasOwn(prototype, "__proto__");
}

/** Code needs the original, and inherited data, as in `Object.create(error)`, needs masking. */
function isForwarded(key: string | symbol, { get, value }: PropertyDescriptor): boolean {
  if (key === "constructor" || key === "__proto__" || key === describe) return false;
  if (get || typeof value === "function") return true;
  // Each of the platform's error classes has a name and an empty message.
  return typeof key === "string" && key !== "name" && Boolean(value);
}

const forwardersOfClass = remember((prototype: object): object => {
  const forwarders: object = Object.create(prototype);
  for (let at: object | null = prototype; at && !isGeneric(at); at = Object.getPrototypeOf(at)) {
    for (const key of Reflect.ownKeys(at)) {
      const property = Object.getOwnPropertyDescriptor(at, key)!;
      if (isForwarded(key, property) && !Object.hasOwn(forwarders, key)) {
        Object.defineProperty(forwarders, key, forwarder(key, property));
      }
    }
  }
  return Reflect.ownKeys(forwarders).length > 0 ? forwarders : prototype;
});

/** What a copy of an instance inherits from: the instance's own prototype, if that has nothing to forward. */
export function forwardersOf(source: object): object | null {
  const prototype: object | null = Object.getPrototypeOf(source);
  return prototype === null || isGeneric(prototype) ? prototype : forwardersOfClass(prototype);
}

/**
 * A prototype for one copy of the object in `frame`. Loggers clone an object by its prototype and its enumerable
 * keys, so this is where the way back to the original has to be.
 */
export function linkedPrototype(copier: Copier, frame: Frame, base = forwardersOf(frame.source)): object {
  return define(Object.create(base), READ, (key: string | symbol) => readMasked(copier, key, frame));
}

/** `util.inspect` prints `[Getter]` and runs nothing, so the copy in `frame` gets one where the original has its own. */
export function keepGetter(
  copier: Copier,
  key: string,
  name: string,
  property: PropertyDescriptor,
  frame: Frame,
): void {
  const { set, enumerable } = property;
  function replace(this: object, value: unknown): void {
    define(this, name, value, enumerable);
  }
  const get = (): unknown => readMasked(copier, key, frame);
  Object.defineProperty(frame.copy, name, { get, set: set && replace, enumerable, configurable: true });
  frame.isChanged = true;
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

/** Copies the values under symbol keys, which a callback may read and `util.inspect` prints. */
export function copySymbols(copier: Copier, copy: object, source: object, frame: Frame): void {
  const { isCallback, isExact, inspection } = copier.profile;
  if (isOnlyForJson(copier.profile)) return;
  for (const key of Object.getOwnPropertySymbols(source)) {
    const { enumerable, get, value } = Object.getOwnPropertyDescriptor(source, key)!;
    if (RULE_SYMBOLS.includes(key) || Object.hasOwn(copy, key) || (typeof value === "function" && !isExact)) continue;
    const read = (): unknown => readMasked(copier, key, frame, source);
    if ((enumerable || inspection?.showHidden) && !get && !isCallback) {
      define(copy, key, compared(frame, read(), value), enumerable);
    } else {
      defineLazily(copy, key, read, enumerable);
      frame.isChanged ||= enumerable || inspection?.showHidden === true;
    }
  }
}

const namedPrototypes = remember((_base: object) => new WeakMap<object, object>());

/** A prototype with the name of the value's class and none of its code. */
export function namedPrototypeOf(value: object, Base: abstract new (...parameters: never) => object = Object): object {
  const [known, prototype] = [namedPrototypes(Base), Object.getPrototypeOf(value) ?? Object.prototype];
  const name = className(value);
  if (!known.has(prototype))
    known.set(prototype, { [name]: class extends (Base as new () => object) {} }[name]!.prototype);
  return known.get(prototype)!;
}
