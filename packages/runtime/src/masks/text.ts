import { hideCredentials, isPlainText } from "../detect/credentials.js";
import type { Policy } from "../detect/policy.js";
import { hideQueryValues } from "../detect/query-values.js";
import { FREE_TEXT } from "../detect/scanner.js";

export function textMask(text: string, policy: Policy): string {
  if (isPlainText(text, policy)) return text;
  return hideCredentials(policy.autoMask ? hideQueryValues(text) : text, policy, FREE_TEXT);
}
