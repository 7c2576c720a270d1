/** One quick reading of a text, which spares most strings the search for personal data. */
import { MIN_TOKEN_LENGTH } from "../detect/finders/tokens.js";
import { CHARACTER_READERS, Has, Is } from "../detect/gate.js";

// A bundler could not drop a destructuring.
const ASCII_TRAITS = CHARACTER_READERS.ASCII_TRAITS;
const wideTraits = CHARACTER_READERS.wideTraits;
const read = CHARACTER_READERS.read;
const endingWith = CHARACTER_READERS.endingWith;

/** What a text may hold, as bits beside those of `Has`. */
export const MAY_HOLD_VALUE = 1 << 16;
export const MAY_HOLD_LABEL = 1 << 17;
export const MAY_HOLD_ANY = MAY_HOLD_VALUE | MAY_HOLD_LABEL;

/** A phone number has this many digits, and every other number more. */
const MIN_DIGITS = 7;

const enum Code {
  Percent = 0x25,
  Dot = 0x2e,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Equals = 0x3d,
  Greater = 0x3e,
  AtSign = 0x40,
  Backslash = 0x5c,
}

/** For the last three characters of a text, five bits each, 1 if they may end one of some words of letters. */
export function wordEndings(words: readonly string[]): Uint8Array {
  const endings = new Uint8Array(2 ** 15);
  for (const word of words.map((each) => each.slice(-3))) {
    const ending = [...word].reduce((bits, letter) => endingWith(bits, letter.charCodeAt(0)), 0);
    for (let at = ending; at < endings.length; at += 32 ** word.length) endings[at] = 1;
  }
  return endings;
}

/**
 * What `survey` gives for a text, and the cues of personal data. To read the characters is most of the cost of either,
 * so one loop does both. A value needs an `@`, an escape, many digits, the three dots of an IPv4 address or the colons
 * of an IPv6 one. A label needs one of the words whose `endings` are given, and a sign.
 */
export function surveyWithCues(text: string, endings: Uint8Array): number {
  const { length } = text;
  let found = 0;
  let wordStart = 0;
  let hasWord = 0;
  let hasSign = false;
  let digits = 0;
  let dots = 0;
  let colons = 0;
  for (let at = 0, ending = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    const traits = code < 128 ? ASCII_TRAITS[code]! : wideTraits(code);
    if (traits !== 0) {
      found |= read(text, at, traits, wordStart, ending);
      if (traits !== Is.Dash) wordStart = at + 1;
    }
    ending = endingWith(ending, code);
    if (code > Code.AtSign && code !== Code.Backslash) {
      hasWord |= endings[ending & 0x7fff]!;
      digits = dots = 0;
    } else if (code >= Code.Zero && code <= Code.Nine) {
      if (++digits >= MIN_DIGITS) found |= MAY_HOLD_VALUE;
    } else if (code === Code.Dot) {
      // What ends in `.0.0` is a version or a whole network.
      if (++dots >= 3 && !text.startsWith(".0.0", at - 2)) found |= MAY_HOLD_VALUE;
    } else if (code === Code.Colon) {
      hasSign = true;
      digits = 0;
      if (++colons >= 7 || (at > 0 && text.charCodeAt(at - 1) === Code.Colon)) found |= MAY_HOLD_VALUE;
    } else if (code === Code.Equals || code === Code.Greater) hasSign = true;
    else if (code === Code.AtSign) found |= MAY_HOLD_VALUE;
    else if (code === Code.Percent || code === Code.Backslash) {
      found |= MAY_HOLD_VALUE;
      hasSign = true;
    }
  }
  if (length - wordStart >= MIN_TOKEN_LENGTH) found |= Has.LongWord;
  return hasWord && hasSign ? found | MAY_HOLD_LABEL : found;
}
