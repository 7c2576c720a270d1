/** Empty classes that lend a name to a copy. A marked class's own methods would apply its rules a second time. */
import { className, isError } from "../../values/kinds.js";

const shells = new WeakMap<object, object>();
const originals = new WeakMap<object, object>();

function newShell(name: string, Base: new () => object): object {
  return { [name]: class extends Base {} }[name]!.prototype;
}

/** A prototype with the name of the value's class and nothing else. */
export function shellOf(value: object): object {
  const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype;
  if (!shells.has(prototype)) shells.set(prototype, newShell(className(value), isError(value) ? Error : Copy));
  return shells.get(prototype)!;
}

class Copy {
  toString(): string {
    return String(originals.get(this) ?? {});
  }
}

/** Makes a marked object's copy inspect under its class's name, and turn into the same string. */
export function nameAfter(original: object, copy: object): object {
  originals.set(copy, original);
  return Object.setPrototypeOf(copy, shellOf(original));
}

/** The marked object that a copy was named after. */
export function originalOf(copy: object): object | undefined {
  return originals.get(copy);
}
