import { credentialSpans } from "../detect/credentials.js";
import { labelSpans } from "../detect/labels.js";
import { DEFAULT_POLICY, type Policy } from "../detect/policy.js";
import { compilePolicy, type PolicyOptions } from "./policy-options.js";
import { applyMask, type Maskable, type Masked } from "./maskable.js";
import { hideSpans } from "../text/spans.js";

const MAY_HOLD_SECRET = /[=:]|bearer|basic|PRIVATE KEY/i;

export function textMask(text: string, policy: Policy): string {
  if (!MAY_HOLD_SECRET.test(text)) return text;
  return hideSpans(text, credentialSpans(text, policy).concat(labelSpans(text, policy)));
}

/**
 * Hides what looks like a credential in free text: URL passwords, `secret=x`, `token: x` and `Bearer x`.
 * @example maskText("retrying with Bearer abc.def") // "retrying with Bearer ***"
 */
export function maskText<T extends Maskable>(value: T, options?: PolicyOptions): Masked<T> {
  const policy = options ? compilePolicy(options) : DEFAULT_POLICY;
  return applyMask(value, (text) => textMask(text, policy));
}
