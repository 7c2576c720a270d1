import { hideCredentials } from "../detect/credentials.js";
import { isPlainName } from "../detect/gate.js";
import { hideKnownValues } from "../detect/known-values.js";
import type { Policy } from "../detect/policy.js";
import { hideQueryValues } from "../detect/query-values.js";
import { FREE_TEXT } from "../detect/scanner.js";
import { applyMask, type Maskable, type Masked } from "./ends.js";
import { compilePolicy, type PolicyOptions } from "./policy-options.js";

export function textMask(text: string, policy: Policy): string {
  if (isPlainName(text)) return text;
  return hideCredentials(policy.autoMask ? hideQueryValues(text) : text, policy, FREE_TEXT);
}

/**
 * Hides what looks like a credential in free text: URL passwords, `secret=x`, `token: x`, `Bearer x` and known tokens.
 * @example maskText("retrying with Bearer abc.def") // "retrying with Bearer ***"
 */
export function maskText<T extends Maskable>(value: T, options?: PolicyOptions): Masked<T> {
  const policy = compilePolicy(options);
  return applyMask(value, (text) => textMask(hideKnownValues(text), policy));
}
