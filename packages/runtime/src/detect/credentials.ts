import { head } from "../text/code-points.js";
import { escapeQuoted } from "../text/escape.js";
import { HIDDEN } from "../text/hidden.js";
import { hideSpans } from "../text/spans.js";
import { isPlainUrl } from "./gate.js";
import { DEFAULT_POLICY, type Policy } from "./policy.js";
import { findInPlainUrl, findSecrets, UNMARKED } from "./scanner.js";

/** Hides the secrets inside a string. */
export function hideCredentials(text: string, policy: Policy, reading = UNMARKED): string {
  try {
    const isUrl = reading === UNMARKED && isPlainUrl(text);
    return hideSpans(text, isUrl ? findInPlainUrl(text, policy) : findSecrets(text, policy, reading));
  } catch {
    // The regex engine runs out of stack on a word of several megabytes.
    return HIDDEN;
  }
}

/** `escapeQuoted(hideCredentials(text, policy))`, for a string that is not ordinary. A plain URL is read only once. */
export function hideAndEscape(text: string, policy: Policy): string {
  // A project's rule may put any character in a secret's place.
  if (policy.rules === DEFAULT_POLICY.rules && isPlainUrl(text)) return hideSpans(text, findInPlainUrl(text, policy));
  return escapeQuoted(hideCredentials(text, policy));
}

/** How far beyond a cut the search goes, to recognise what starts before it. */
const LOOKAHEAD = 4096;

/** A URL's password or an XML element that is still open where the search ends may be closed later. */
const CLOSERS = "@</";

/** `head(text, limit)` with its secrets hidden, and with them one that straddles the cut. The rest is not read. */
export function hideCredentialsInHead(text: string, limit: number, policy: Policy, reading = UNMARKED): string {
  const shown = head(text, limit);
  const searched = text.length > limit + LOOKAHEAD ? text.slice(0, limit + LOOKAHEAD) + CLOSERS : text;
  const spans = findSecrets(searched, policy, reading)?.filter(([start]) => start < shown.length);
  return hideSpans(shown, spans);
}
