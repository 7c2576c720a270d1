/** The safe defaults, for values that have no rule of their own. */
import { isMarked } from "./shape.js";
import { HIDDEN } from "../text/hidden.js";
import type { Hiding, Rule } from "../protocol/definition.js";
import { secrecy, Secrecy } from "../detect/names.js";
import { pairName } from "../detect/pairs.js";
import type { Policy } from "../detect/policy.js";
import type { Printer } from "./printer.js";
import { printShown } from "./slot.js";
import { searched } from "../rules/masked.js";

/** For a getter that reads a hidden member. */
export function derived<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  return typeof value === "boolean" ? printShown(printer, value, rule) : printer.string(HIDDEN);
}

/** For a name that ends with a secret word. */
export function secret<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  const shown = value == null || (isMarked(value) && !rule.format);
  return (shown ? printShown : derived)(printer, value, rule);
}

/** For a name with a secret word inside it. */
export function secretText<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  return (typeof value === "number" || typeof value === "bigint" ? printShown : secret)(printer, value, rule);
}

/** For the `value` of a declared pair, whose name is data. */
export function paired<T>(printer: Printer<T>, value: unknown, rule: Rule, owner: object = {}): T {
  return (hidingByName(pairName(owner, "value"), printer.options) ?? printShown)(printer, value, rule);
}

export function hidingByName(name: string | undefined, policy: Policy): Hiding | undefined {
  if (name === undefined) return undefined;
  const mask = policy.rules(name);
  if (mask) return searched(mask);
  const level = secrecy(name, policy);
  return level === Secrecy.None ? undefined : level === Secrecy.All ? secret : secretText;
}

/** For the value under a key of plain data: by that key, or by the name beside it in a pair. */
export function hidingOfEntry(owner: object, key: string, policy: Policy): Hiding | undefined {
  return hidingByName(key, policy) ?? hidingByName(pairName(owner, key), policy);
}
