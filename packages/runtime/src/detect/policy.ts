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
