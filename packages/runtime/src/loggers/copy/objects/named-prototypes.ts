/** Empty classes that give a copy its name. A marked class's own methods would apply its rules a second time. */
import { className, isError } from "../../../values/kinds.js";

const prototypes = new WeakMap<object, object>();
const originals = new WeakMap<object, object>();

function newPrototype(name: string, Base: new () => object): object {
  return { [name]: class extends Base {} }[name]!.prototype;
}

/** A prototype with the name of the value's class and nothing else. */
export function namedPrototypeOf(value: object): object {
  const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype;
  if (!prototypes.has(prototype))
    prototypes.set(prototype, newPrototype(className(value), isError(value) ? Error : Copy));
  return prototypes.get(prototype)!;
}

class Copy {
  toString(): string {
    return String(originals.get(this) ?? {});
  }
}

/** Makes a marked object's copy inspect under its class's name, and turn into the same string. */
export function nameAfter(original: object, copy: object): object {
  originals.set(copy, original);
  return Object.setPrototypeOf(copy, namedPrototypeOf(original));
}

/** The marked object that a copy was named after. */
export function originalOf(copy: object): object | undefined {
  return originals.get(copy);
}
