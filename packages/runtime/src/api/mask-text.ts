import { hideKnownValues } from "../detect/known-values.js";
import { currentMarks } from "../marks/shared.js";
import { applyMask, type Maskable, type Masked } from "../masks/ends.js";
import { compilePolicy, type PolicyOptions } from "../policy/options.js";
import { textMask } from "../masks/text.js";
import { checkOptions } from "./call-options.js";

/**
 * Hides what looks like a credential in free text: URL passwords, `secret=x`, `token: x`, `Bearer x` and known tokens.
 * @example maskText("retrying with Bearer abc.def") // "retrying with Bearer ***"
 */
export function maskText<T extends Maskable>(value: T, options?: PolicyOptions): Masked<T> {
  currentMarks();
  const policy = compilePolicy(checkOptions(options));
  return applyMask(value, (text) => textMask(hideKnownValues(text), policy));
}
