/**
 * Decides what a key of plain data hides. The general path and the copiers all ask here, and the answers are memoised.
 */
import { hideCredentials } from "../../detect/credentials.js";
import { isPairValue } from "../../detect/names/pairs.js";
import { DEFAULT_POLICY, isDefaultPolicy, type Policy } from "../../detect/policy.js";
import type { Hiding } from "../../protocol/printing.js";
import { remember, rememberByName } from "../../values/remember.js";
import { hidingByName, hidingOfEntry } from "./safe-defaults.js";

export interface KeyRule {
  readonly key: string;
  /** The key as it prints, since a key can be a credential too. */
  readonly shown: string;
  /** What hides the value that `owner` has under the key. */
  hiding(owner: object): Hiding | undefined;
}

export type KeyRules = (key: string) => KeyRule;

function judge(key: string, policy: Policy): KeyRule {
  const byName = hidingByName(key, policy);
  const hiding = isPairValue(key) ? (owner: object) => hidingOfEntry(owner, key, policy) : () => byName;
  return { key, shown: hideCredentials(key, policy), hiding };
}

/** A key that holds a credential is not kept in memory. */
const rulesUnder = remember((policy: Policy): KeyRules =>
  rememberByName(
    (key) => judge(key, policy),
    ({ key, shown }) => shown === key,
  ),
);

export function keyRules(policy: Policy): KeyRules {
  return rulesUnder(isDefaultPolicy(policy) ? DEFAULT_POLICY : policy);
}
