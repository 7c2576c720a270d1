import { head } from "../text/code-points.js";
import { escapeQuoted } from "../text/escape.js";
import { HIDDEN } from "../text/hidden.js";
import { hideSpans } from "../text/spans.js";
import { cuesIn, ESCAPE_CUE } from "./gate.js";
import { skip } from "./patterns.js";
import { DEFAULT_POLICY, type Policy } from "./policy.js";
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

/**
 * A database's or broker's URL up to its password, if all the rest is too plain to hold a secret or need an escape.
 * It is the commonest secret in a configuration, and one pattern reads it three times as fast as the scanner.
 */
const BEFORE_ONLY_SECRET =
  /(?!http)[a-z]{2,12}:\/\/\w{0,19}:(?!x-oauth)(?=[\w.~-]+@[a-z\d.-]+(?::\d+)?(?:\/\w{0,19})?$)/y;

/** Below this length, that pattern costs other strings more than it saves. */
const MIN_URL_LENGTH = 28;

/** `escapeQuoted(hideCredentials(text, policy))`, with one pass over the text to learn whether either is needed. */
export function hideAndEscape(text: string, policy: Policy): string {
  const password = text.length >= MIN_URL_LENGTH && policy.autoMask ? skip(BEFORE_ONLY_SECRET, text, 0) : 0;
  if (password > 0) return text.slice(0, password) + HIDDEN + text.slice(text.indexOf("@", password));

  const cues = cuesIn(text);
  if (cues === 0) return text;
  const shown = cues === ESCAPE_CUE ? text : hideSpans(text, findSecrets(text, policy, UNMARKED, cues));
  // A project's rule may put any character in a secret's place.
  return cues & ESCAPE_CUE || policy.rules !== DEFAULT_POLICY.rules ? escapeQuoted(shown) : shown;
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
