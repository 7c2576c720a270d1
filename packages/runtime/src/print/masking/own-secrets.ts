/** The text that an unmarked object gives for itself may repeat its own secret fields, with no name beside them. */
import { secrecy } from "../../detect/names/secrecy.js";
import type { Policy } from "../../detect/policy.js";
import { hideOccurrences } from "../../text/occurrences.js";

/** Hides, in `text`, each string that `owner` keeps under a secret name or under a project rule. No getter is run. */
export function withoutOwnSecrets(text: string, owner: object, policy: Policy): string {
  const secrets = Object.keys(owner)
    .filter((key) => secrecy(key, policy) || policy.rules(key))
    .map((key): unknown => Object.getOwnPropertyDescriptor(owner, key)?.value)
    .filter((value): value is string => typeof value === "string" && value !== "");
  return hideOccurrences(text, secrets);
}
