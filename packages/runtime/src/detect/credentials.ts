import { head } from "../text/code-points.js";
import { escapeQuoted, ESCAPES } from "../text/escape.js";
import { HIDDEN, hideSpans, type Span } from "../text/spans.js";
import type { TextKind } from "./finders/search.js";
import { holdsToken } from "./finders/tokens.js";
import { HAS_SIGN, isPlainName, isPlainUrl, NEEDS_SEARCH, nextEscape, survey } from "./gate.js";
import { DEFAULT_POLICY, extensionOf, type Policy } from "./policy.js";
import { findInPlainUrl, findSecrets, UNMARKED } from "./scanner.js";

/** The secrets of a text, and what the policy's extension finds in it. */
export function extended(text: string, policy: Policy, secrets: Span[] | undefined): Span[] | undefined {
  return extensionOf(policy)?.find(text, secrets) ?? secrets;
}

/** Whether a text needs neither a search nor an escape, as most do not. */
export function isPlainText(text: string, policy: Policy): boolean {
  return isPlainName(text) && !extensionOf(policy)?.mayFind(text);
}

/** Hides the secrets inside a string. */
export function hideCredentials(text: string, policy: Policy, textKind: TextKind = UNMARKED): string {
  return isPlainText(text, policy) ? text : searchAndHide(text, policy, textKind);
}

/** `marks` is what {@link survey} gives for the text. */
export function searchAndHide(text: string, policy: Policy, textKind: TextKind, marks = survey(text)): string {
  try {
    const isUrl = marks === HAS_SIGN && textKind === UNMARKED && isPlainUrl(text);
    const secrets = isUrl ? findInPlainUrl(text, policy) : findSecrets(text, policy, textKind, 0, marks);
    return hideSpans(text, extended(text, policy, secrets));
  } catch {
    // The regex engine runs out of stack on a word of several megabytes.
    return HIDDEN;
  }
}

/** The text with its escapes, if reading it shows that it holds no secret. */
function escapeHarmless(text: string): string | undefined {
  let escaped = "";
  for (let copied = 0, at; (at = nextEscape(text, copied)) !== NEEDS_SEARCH; copied = at + 1) {
    if (at === text.length) return holdsToken(text) ? undefined : escaped + text.slice(copied);
    escaped += text.slice(copied, at) + ESCAPES[text.charCodeAt(at)];
  }
  return undefined;
}

/** `escapeQuoted(hideCredentials(text, policy))`, which reads most strings only once. */
export function hideAndEscape(text: string, policy: Policy): string {
  if (extensionOf(policy)?.mayFind(text)) return escapeQuoted(searchAndHide(text, policy, UNMARKED));
  return isPlainName(text) ? text : searchAndEscape(text, policy);
}

function searchAndEscape(text: string, policy: Policy): string {
  const harmless = escapeHarmless(text);
  if (harmless !== undefined) return harmless;
  // A project's rule may put any character in a secret's place.
  if (policy.rules === DEFAULT_POLICY.rules && isPlainUrl(text)) return hideSpans(text, findInPlainUrl(text, policy));
  return escapeQuoted(searchAndHide(text, policy, UNMARKED));
}

/** How far beyond a cut the search goes, to recognise what starts before it. */
const LOOKAHEAD = 10_240;

/** A URL's password, an XML element or a failed statement that is still open where the search ends may be closed later. */
const CLOSERS = "@</ - ";

/** `head(text, limit)` with its secrets hidden, and with them one that straddles the cut. The rest is not read. */
export function hideCredentialsInHead(
  text: string,
  limit: number,
  policy: Policy,
  textKind: TextKind = UNMARKED,
): string {
  const shown = head(text, limit);
  const searched = text.length > limit + LOOKAHEAD ? text.slice(0, limit + LOOKAHEAD) + CLOSERS : text;
  const spans = extended(searched, policy, findSecrets(searched, policy, textKind));
  return hideSpans(
    shown,
    spans?.filter(([start]) => start < shown.length),
  );
}
