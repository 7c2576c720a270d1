/** The one search for secrets inside a string. Each cue of the gate calls up the finders that it could be for. */
import type { Span } from "../text/spans.js";
import { findAssignments } from "./assignments.js";
import {
  ASSIGNMENT_CUE,
  cuesIn,
  ENCODING_CUE,
  LABEL_CUE,
  OPTION_CUE,
  PHRASE_CUE,
  TOKEN_CUE,
  USERINFO_CUE,
} from "./gate.js";
import { findLabels, findOptions, findSchemes } from "./labels.js";
import type { Policy } from "./policy.js";
import type { Reading } from "./reading.js";
import { findPairs, findPhrases, findShortOptions, findTokens } from "./shapes.js";
import { findUserinfo } from "./userinfo.js";

/** A value that nothing has marked, and that may be anything. */
export const UNMARKED: Reading = { whole: false, wary: false };
/** A log message or a stack. */
export const FREE_TEXT: Reading = { whole: false, wary: true };
/** One URL or one connection string. */
export const ADDRESS: Reading = { whole: true, wary: false };

const PHRASE_FINDERS = [findPhrases, findSchemes, findPairs];
const OPTION_FINDERS = [findOptions, findShortOptions];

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
    for (const [start, end] of findSecrets(decoded, policy, ADDRESS, cuesIn(decoded), encodings + 1) ?? []) {
      spans.push([origins[start]!, origins[end]!]);
    }
  }
  return spans;
}

function decodeAscii(piece: string): string {
  return piece.length > 1 ? decodeURIComponent(piece) : piece;
}

/** What to hide in a text. All finders read the original, so none can destroy a delimiter that another needs. */
export function findSecrets(text: string, policy: Policy, reading: Reading, cues = cuesIn(text), encodings = 0): Found {
  let found: Found;
  if (cues & ASSIGNMENT_CUE) found = findAssignments(text, policy, reading);
  if (cues & LABEL_CUE || reading.wary) found = join(found, findLabels(text, policy, reading));
  if (cues & ENCODING_CUE) found = join(found, findEncoded(text, policy, encodings));
  // The finders above also serve the project's rules, which hold with the defaults off.
  if (!policy.autoMask) return found;

  if (cues & USERINFO_CUE) found = join(found, findUserinfo(text, policy, reading));
  if (cues & TOKEN_CUE) found = join(found, findTokens(text, policy, reading));
  if (cues & PHRASE_CUE) for (const find of PHRASE_FINDERS) found = join(found, find(text, policy, reading));
  if (cues & OPTION_CUE) for (const find of OPTION_FINDERS) found = join(found, find(text, policy, reading));
  return found;
}
