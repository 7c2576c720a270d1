import { HIDDEN } from "../text/hidden.js";
import type { Mask, Policy } from "./policy.js";

export interface ValueRule {
  value?: RegExp;
  mask: Mask;
}

export interface NameRule extends ValueRule {
  name: RegExp;
}

/** Masks by the first rule that the value fits, and hides a value that fits none. */
export function firstFit(rules: readonly ValueRule[]): Mask {
  return (text, policy) => {
    // `search` ignores `lastIndex`, so a pattern with the `g` flag gives the same answer each time.
    const rule = rules.find(({ value }) => !value || text.search(value) >= 0);
    return rule ? rule.mask(text, policy) : HIDDEN;
  };
}

export function nameRules(rules: readonly NameRule[]): Policy["rules"] {
  return (name) => {
    const matching = name ? rules.filter((rule) => name.search(rule.name) >= 0) : [];
    return matching.length > 0 ? firstFit(matching) : undefined;
  };
}
