/** A policy says which names are secret, and what masks the values under them. */
import { HIDDEN } from "../text/spans.js";

/** Turns a value's text into what may be shown. `null` prints as `null`. */
export type Mask = (text: string, policy: Policy) => string | null;

/** How names decide what is hidden where no marker does. */
export interface Policy {
  autoMask: boolean;
  /** Global patterns over a name's lower-case words, beside the built-in ones. */
  secretNames: readonly RegExp[];
  /** The project's mask for values under a name. */
  rules(name: string): Mask | undefined;
}

export const DEFAULT_POLICY: Policy = { autoMask: true, secretNames: [], rules: () => undefined };

export function isDefaultPolicy({ autoMask, secretNames, rules }: Policy): boolean {
  return autoMask && secretNames.length === 0 && rules === DEFAULT_POLICY.rules;
}

/** Hides whatever either policy hides; the first one's rules are tried first. */
export function joinPolicies(first: Partial<Policy>, second: Partial<Policy>): Policy {
  const [a, b] = [first.rules, second.rules];
  return {
    autoMask: first.autoMask !== false || second.autoMask !== false,
    secretNames: [...new Set([...(first.secretNames ?? []), ...(second.secretNames ?? [])])],
    rules: (name) => a?.(name) ?? b?.(name),
  };
}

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
