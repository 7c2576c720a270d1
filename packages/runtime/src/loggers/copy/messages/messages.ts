/** Free text in a log call: its message, a stack, or a string in an error. */
import { hideCredentialsInHead } from "../../../detect/credentials.js";
import type { Policy } from "../../../detect/policy.js";
import { hideQueryValues } from "../../../detect/query-values.js";
import { FREE_TEXT } from "../../../detect/scanner.js";
import { andMore } from "../../../layouts/line.js";
import { textMask } from "../../../masks/text.js";
import { head } from "../../../text/code-points.js";
import type { RepeatedSecrets } from "./repeated-secrets.js";

/** A longer text is cut, since searching it takes far more time and memory than writing it. */
export const MAX_MESSAGE_LENGTH = 250_000;

/** The caller must already have applied `repeated.hideIn` to the text. */
export function maskMessage(text: string, policy: Policy, repeated: RepeatedSecrets): string {
  if (text.length <= MAX_MESSAGE_LENGTH) return textMask(repeated.hideValuesIn(text), policy);
  const shown = hideCredentialsInHead(
    hideQueryValues(text.slice(0, 2 * MAX_MESSAGE_LENGTH)),
    MAX_MESSAGE_LENGTH,
    policy,
    FREE_TEXT,
  );
  return repeated.hideValuesIn(shown) + andMore(text.length - head(text, MAX_MESSAGE_LENGTH).length);
}
