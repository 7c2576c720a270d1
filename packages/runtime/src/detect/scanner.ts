/** The one search for secrets inside a string. */
import type { Span } from "../text/spans.js";
import { findAssignments } from "./assignments.js";
import { hasCue } from "./gate.js";
import { findLabels, findOptions, findSchemes } from "./labels.js";
import type { Policy } from "./policy.js";
import type { Reading } from "./reading.js";
import { findPairs, findPhrases, findShortOptions } from "./shapes.js";
import { findTokens } from "./tokens.js";
import { findUserinfo } from "./userinfo.js";

/** A value that nothing has marked, and that may be anything. */
export const UNMARKED: Reading = { whole: false, wary: false };
/** A log message or a stack. */
export const FREE_TEXT: Reading = { whole: false, wary: true };
/** One URL or one connection string. */
export const ADDRESS: Reading = { whole: true, wary: false };

const CUED_FINDERS = [findPhrases, findSchemes, findPairs, findOptions, findShortOptions];

type Found = Span[] | undefined;

function join(first: Found, second: Found): Found {
  return first && second ? first.concat(second) : (first ?? second);
}

/** An encoded `=`, `@` or `"`, or the `%` of one that was encoded twice, or the path of a webhook. */
const ENCODED_CUE = /%(?:3D|40|22|25)|hook|bot/i;
const MAX_ENCODINGS = 3;

/** Searches each percent-encoded value as what it decodes to, and hides the same part of the original. */
function findEncoded(text: string, policy: Policy, encodings: number): Found {
  if (encodings >= MAX_ENCODINGS || !ENCODED_CUE.test(text)) return undefined;
  const spans: Span[] = [];
  for (const { 0: value, index } of text.matchAll(/[^\s&="]+/g)) {
    if (!value.includes("%")) continue;
    const pieces = value.match(/%[0-7][\da-f]|./gi)!;
    const decoded = pieces.map(decodeAscii).join("");
    const origins = [index];
    for (const piece of pieces) origins.push(origins.at(-1)! + piece.length);
    for (const [start, end] of findSecrets(decoded, policy, ADDRESS, hasCue(decoded), encodings + 1) ?? []) {
      spans.push([origins[start]!, origins[end]!]);
    }
  }
  return spans;
}

function decodeAscii(piece: string): string {
  return piece.length > 1 ? decodeURIComponent(piece) : piece;
}

/** What to hide in a text. All finders read the original, so none can destroy a delimiter that another needs. */
export function findSecrets(text: string, policy: Policy, reading: Reading, cued = hasCue(text), encodings = 0): Found {
  let found = join(findAssignments(text, policy, reading), findLabels(text, policy, reading));
  if (cued) found = join(found, findEncoded(text, policy, encodings));
  // The finders above also serve the project's rules, which hold with the defaults off.
  if (!policy.autoMask) return found;

  found = join(join(found, findUserinfo(text, policy, reading)), findTokens(text));
  if (cued) for (const find of CUED_FINDERS) found = join(found, find(text, policy, reading));
  return found;
}
