import { head } from "../text/code-points.js";
import { hideSpans } from "../text/spans.js";
import type { Policy } from "./policy.js";
import { findSecrets, UNMARKED } from "./scanner.js";

/** Kept only until the printer calls `hideCredentialsInHead`. */
export const MAY_HOLD_CREDENTIAL = /=|:\/\/|KEY-----/;

/** Hides the secrets inside an unmarked string. A caller that has asked the gate already passes on its `cues`. */
export function hideCredentials(text: string, policy: Policy, cues?: number): string {
  return hideSpans(text, findSecrets(text, policy, UNMARKED, cues));
}

/** How far beyond a cut the search goes, to recognise what starts before it. */
const LOOKAHEAD = 4096;

/** `head(text, limit)` with its secrets hidden, and with them one that straddles the cut. The rest is not read. */
export function hideCredentialsInHead(text: string, limit: number, policy: Policy): string {
  const shown = head(text, limit);
  const searched = text.slice(0, limit + LOOKAHEAD);
  // A URL's password that is still open where the search ends may be closed later.
  const spans = findSecrets(searched.length < text.length ? `${searched}@` : text, policy, UNMARKED);
  return hideSpans(
    shown,
    spans?.filter(([start]) => start < shown.length),
  );
}
