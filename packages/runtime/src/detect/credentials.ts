import { head } from "../text/code-points.js";
import { escapeQuoted } from "../text/escape.js";
import { HIDDEN } from "../text/hidden.js";
import { hideSpans } from "../text/spans.js";
import { isOrdinaryText } from "./gate.js";
import type { Policy } from "./policy.js";
import { findSecrets, UNMARKED } from "./scanner.js";

/** Hides the secrets inside a string. */
export function hideCredentials(text: string, policy: Policy, reading = UNMARKED): string {
  try {
    return hideSpans(text, findSecrets(text, policy, reading));
  } catch {
    // The regex engine runs out of stack on a word of several megabytes.
    return HIDDEN;
  }
}

/** A string as it may stand between quotes. */
export function hideAndEscape(text: string, policy: Policy): string {
  return isOrdinaryText(text) ? text : escapeQuoted(hideCredentials(text, policy));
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
