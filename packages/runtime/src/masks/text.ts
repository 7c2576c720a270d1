import { hideCredentials } from "../detect/credentials.js";
import type { Policy } from "../detect/policy.js";
import { FREE_TEXT } from "../detect/scanner.js";

export function textMask(text: string, policy: Policy): string {
  return hideCredentials(text, policy, FREE_TEXT);
}
