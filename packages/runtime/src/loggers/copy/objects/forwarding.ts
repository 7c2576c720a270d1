/**
 * A copy cannot run its class's getters and methods, which may need `#private` state. So they run on the original,
 * and what they give is masked.
 */
import { withoutOwnSecrets } from "../../../decide/safe-defaults.js";
import { threw } from "../../../print/slot.js";
import { define, type Fields, type Method } from "../../../values/kinds.js";
import type { Copier, Frame } from "../frame.js";

/** The key of the function that reads a masked property of a copy's original. */
const READ: unique symbol = Symbol("tostringer.read");

interface Forwarding {
  [READ](key: string | symbol): unknown;
}

function nameOf(key: string | symbol): string {
  return typeof key === "string" ? key : (key.description ?? "");
}

/** What a method or a hook of the original returned. A text may repeat the fields that the copy hides. */
export function ownResult({ options }: Copier, result: unknown, { source }: Frame): unknown {
  return typeof result === "string" ? withoutOwnSecrets(result, source!, options) : result;
}

/** A lookup such as `headers.get("cookie")` is judged by the name that it asks for, too. */
function forwardMethod(copier: Copier, method: Method, key: string, frame: Frame): Method {
  const source = frame.source!;
  const forwarded: Method = (...parameters) => {
    const result = ownResult(copier, method.apply(source, parameters), frame);
    const [asked] = parameters;
    return copier.entry(source, typeof asked === "string" && /^(?:get|header)/.test(key) ? asked : key, result, frame);
  };
  return Object.defineProperty(forwarded, "name", { value: method.name });
}

/** A masked property of the object in `frame`. */
export function readMasked(copier: Copier, key: string | symbol, frame: Frame): unknown {
  try {
    const value = (frame.source as Fields)[key];
    if (typeof value !== "function") return copier.entry(frame.source!, nameOf(key), value, frame);
    return key === "constructor" ? value : forwardMethod(copier, value as Method, nameOf(key), frame);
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

/** The methods of `Object` and `Error` work on a copy as they are. */
function isGeneric(prototype: object): boolean {
  return prototype === Error.prototype || prototype === Object.prototype;
}

/** Code needs the original, and inherited data, as in `Object.create(error)`, needs masking. */
function isForwarded(key: string | symbol, { get, value }: PropertyDescriptor): boolean {
  if (key === "constructor" || key === "__proto__") return false;
  if (get || typeof value === "function") return true;
  // Each of the platform's error classes has a name and an empty message.
  return typeof key === "string" && key !== "name" && Boolean(value);
}

function newForwarders(prototype: object): object {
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
}

const forwardersByClass = new WeakMap<object, object>();

/** What a copy of an instance inherits from: `prototype` itself, if it has nothing to forward. */
export function forwardersOf(prototype: object | null): object | null {
  if (prototype === null || isGeneric(prototype)) return prototype;
  let forwarders = forwardersByClass.get(prototype);
  if (!forwarders) forwardersByClass.set(prototype, (forwarders = newForwarders(prototype)));
  return forwarders;
}

/**
 * A prototype for one copy of the object in `frame`. Loggers clone an object by its prototype and its enumerable
 * keys, so this is where the way back to the original has to be.
 */
export function linkedPrototype(copier: Copier, frame: Frame): object {
  const prototype: object = Object.create(forwardersOf(Object.getPrototypeOf(frame.source)));
  return define(prototype, READ, (key: string | symbol) => readMasked(copier, key, frame));
}
