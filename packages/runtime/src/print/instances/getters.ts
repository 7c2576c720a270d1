/** The getters of an instance of an unmarked class, for one that keeps its state `#private`. */
import type { Policy } from "../../detect/policy.js";
import type { Rule } from "../../protocol/printing.js";
import { innerRule } from "../collections.js";
import { derived, hidingByName } from "../masking/safe-defaults.js";

export type Getters = ReadonlyMap<string, () => unknown>;

/** Those of its class and of the bases, nearest first. A leading `_` is taken to mean private. */
export function publicGetters(value: object): Getters {
  const getters = new Map<string, () => unknown>();
  const seen = new Set(Object.getOwnPropertyNames(value));
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (get && !seen.has(name) && !name.startsWith("_")) getters.set(name, get);
      seen.add(name);
    }
  }
  return getters;
}

function mentionsSecret(getter: () => unknown, policy: Policy): boolean {
  const body = Function.prototype.toString.call(getter).replace(/^[^(]*/, "");
  return body.match(/[\p{L}\d_$]+/gu)?.some((name) => hidingByName(name, policy)) ?? false;
}

/** Adds to a rule that a getter is hidden if its code mentions a secret name, as it would be in a marked class. */
export function guardGetters(rule: Rule, getters: Getters, policy: Policy): Rule {
  const entry = (key: string): Rule => {
    const known = rule.nested?.entry?.(key) ?? innerRule(rule);
    const getter = getters.get(key);
    return getter && !known.hide && mentionsSecret(getter, policy) ? { ...known, hide: derived } : known;
  };
  return { ...rule, nested: { entry } };
}
