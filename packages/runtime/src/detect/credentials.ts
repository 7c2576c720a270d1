import { head } from "../text/code-points.js";
import { escapeQuoted } from "../text/escape.js";
import { HIDDEN, hideSpans } from "../text/spans.js";
import type { TextKind } from "./finders/search.js";
import { escapeHarmless, Has, plainLength, survey, surveyAtColon } from "./gate.js";
import type { Policy, Wrapper } from "./policy.js";
import { findSecrets, UNMARKED } from "./scanner.js";

/** Escapes a text for where it will stand. It is called only if the text may need it. */
type Escape = (shown: string) => string;

/** Hides the secrets inside a string. Most strings are plain, and this is short enough to be inlined for them. */
export let hideCredentials = (
  text: string,
  policy: Policy,
  textKind: TextKind = UNMARKED,
  escape: Escape = String,
): string => {
  const plain = plainLength(text);
  return plain === text.length ? text : searchAndEscape(text, policy, textKind, escape, plain);
};

export function wrapSearch(wrap: Wrapper<typeof hideCredentials>): void {
  hideCredentials = wrap(hideCredentials);
}

/** `plain` is the text's {@link plainLength}. */
const searchAndEscape = (text: string, policy: Policy, textKind: TextKind, escape: Escape, plain: number): string => {
  try {
    const stopsAtColon = textKind === UNMARKED && text.startsWith(":", plain);
    const harmless = escape === escapeQuoted && !stopsAtColon && escapeHarmless(text);
    if (harmless) return harmless;
    const marks = stopsAtColon ? surveyAtColon(text) : survey(text);
    const spans = findSecrets(text, policy, textKind, 0, marks);
    const shown = hideSpans(text, spans);
    // A mask may put any character in a secret's place.
    return marks & Has.Escape || spans?.some((span) => span[2]) ? escape(shown) : shown;
  } catch {
    // The regex engine runs out of stack on a word of several megabytes.
    return HIDDEN;
  }
};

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
  const spans = findSecrets(searched, policy, textKind);
  return hideSpans(
    shown,
    spans?.filter(([start]) => start < shown.length),
  );
}
