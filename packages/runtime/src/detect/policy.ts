/** A policy says which names are secret, and what masks the values under them. */
import { HIDDEN, type Span } from "../text/spans.js";

/** Turns a value's text into what may be shown. `null` prints as `null`. */
export type Mask = (text: string, policy: Policy) => string | null;

/** How names decide what is hidden where no marker does. */
export interface Policy {
  autoMask: boolean;
  /** Global patterns over a name's lower-case words, beside the built-in ones. */
  secretNames: readonly RegExp[];
  /** The project's mask for values under a name. */
  rules(name: string): Mask | undefined;
  /** It is `null` where not even the one that a policy module has registered holds. */
  extension?: Extension | null;
}

/** The part of a policy that most projects do not have: personal data, patterns and plain names. See `policy/hooks.ts`. */
export interface Extension {
  readonly hasPatterns: boolean;
  /** Whether {@link find} can add anything. */
  readonly searches: boolean;
  /** Whether the safe defaults leave a name alone. */
  isPlain(name: string): boolean;
  /** The mask for values under the name of a kind of personal data. */
  mask(name: string): Mask | undefined;
  /** Adds to the secrets that have been found in a text. */
  find(text: string, secrets: Span[] | undefined): Span[] | undefined;
  /** One that hides whatever either does. */
  join(other: Policy["extension"]): Extension;
}

export const DEFAULT_POLICY: Policy = { autoMask: true, secretNames: [], rules: () => undefined };

export let extensionOf = (policy: Policy): Policy["extension"] => policy.extension;

/** Adds the extension that a policy module has registered to every policy. */
export function extendPolicies(registered: Extension): void {
  extensionOf = ({ extension }) => (extension === null ? null : registered.join(extension));
}

/** What a policy is overridden with where no name hides anything. */
export const SHOWING_ALL: Partial<Policy> = { autoMask: false, rules: DEFAULT_POLICY.rules };

export let isDefaultPolicy = ({ autoMask, secretNames, rules }: Policy): boolean =>
  autoMask && secretNames.length === 0 && rules === DEFAULT_POLICY.rules;

/** Hides whatever either policy hides; the first one's rules are tried first. */
export let joinPolicies = (first: Partial<Policy>, second: Partial<Policy>): Policy => {
  const a = first.rules;
  const b = second.rules;
  return {
    autoMask: first.autoMask !== false || second.autoMask !== false,
    secretNames: [...new Set([...(first.secretNames ?? []), ...(second.secretNames ?? [])])],
    rules: (name) => a?.(name) ?? b?.(name),
  };
};

/** Makes the function that takes the place of one of the core's. */
export type Wrapper<Usual> = (usual: Usual) => Usual;

export function wrapPolicies(test: Wrapper<typeof isDefaultPolicy>, join: Wrapper<typeof joinPolicies>): void {
  isDefaultPolicy = test(isDefaultPolicy);
  joinPolicies = join(joinPolicies);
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
