/** Quick tests that spare most strings most of the search for secrets. */
import { ESCAPES, NEEDS_ESCAPE } from "../text/escape.js";
import { endingWith, endsKeyword, KEYWORD, MARK, STARTS_MARK, WEBHOOK } from "./cues.js";
import { IN_WORD, MIN_TOKEN_LENGTH } from "./finders/tokens.js";
import { asciiTable, matchesAt } from "./patterns.js";

/** What a text holds, as bits. Each finder runs only on a text that has what it needs. */
export const enum Has {
  Equals = 1,
  /** A colon that may end a label. */
  Colon = 2,
  /** The `://` of a URL. */
  Scheme = 4,
  Cue = 8,
  /** A word that is long enough for a token. */
  LongWord = 16,
  /** A quote or a backslash. */
  Quote = 32,
  /** A character that needs an escape. Any beyond ASCII counts. */
  Escape = 64,
  /** It is one URL, so a secret can only be the password before its one `@`, a parameter or a token. */
  PlainUrl = 128,
  Sign = Equals | Colon | Scheme,
  /** With none of these, a text holds no secret. */
  Clue = Sign | Cue | LongWord,
}

/** What else there is to know of a character. */
export const enum Is {
  /** It ends a word, which a dash does not. */
  Punctuation = 256,
  Dash = 512,
  MarkStart = 1024,
  Unusual = Has.Colon | Dash | MarkStart,
}

const TRAITS: readonly (readonly [RegExp, number])[] = [
  [/[^\w-]/, Is.Punctuation],
  [/-/, Is.Dash],
  [/=/, Has.Equals],
  [/:/, Has.Colon],
  [/["'\\]/, Has.Quote],
  [NEEDS_ESCAPE, Has.Escape],
  [STARTS_MARK, Is.MarkStart],
];

const ASCII_TRAITS = new Uint16Array(128).map((_, code) =>
  TRAITS.reduce((bits, [pattern, bit]) => (pattern.test(String.fromCharCode(code)) ? bits | bit : bits), 0),
);

const enum Code {
  Dot = 0x2e,
  Colon = 0x3a,
  AtSign = 0x40,
  NoBreakSpace = 0xa0,
  NarrowNoBreakSpace = 0x202f,
  FirstFullWidth = 0xff01,
}

function wideTraits(code: number): number {
  const isMark = code >= Code.FirstFullWidth || code === Code.NoBreakSpace || code === Code.NarrowNoBreakSpace;
  return Is.Punctuation | Has.Escape | (isMark ? Is.MarkStart : 0);
}

/** The colon of a time or before a port, as in `2026-01-31T09:30:00+01:00` or `10.0.0.7:5432`. It ends no name. */
export const COLON_BETWEEN_NUMBERS = /:(?<=(?:^| )[\d.]{1,15}:|\d[T:+-]\d\d:)(?=\d)/y;

function colonAt(text: string, at: number): number {
  if (text.startsWith("://", at)) return Has.Scheme;
  const followsLetter = text.charCodeAt(at - 1) > Code.Colon;
  return followsLetter || !matchesAt(COLON_BETWEEN_NUMBERS, text, at) ? Has.Colon : 0;
}

/** What a colon, a dash or a possible cue shows. */
function marksAt(text: string, at: number, traits: number, wordStart: number, ending: number): number {
  if (traits === Is.Dash) return at === wordStart && (at === 0 || matchesAt(MARK, text, at - 1)) ? Has.Cue : 0;
  const isKeyword = endsKeyword(ending) && matchesAt(KEYWORD, text, at);
  const isCue = isKeyword || (traits & Is.MarkStart && matchesAt(MARK, text, at));
  return (traits & Has.Colon ? colonAt(text, at) : traits) | (isCue ? Has.Cue : 0);
}

/** What a character that is no letter or digit shows. It is a short constant, so that the engine inlines it with no check. */
const read = (text: string, at: number, traits: number, wordStart: number, ending: number): number => {
  const marks = (traits & Is.Unusual) | endsKeyword(ending) ? marksAt(text, at, traits, wordStart, ending) : traits;
  return at - wordStart < MIN_TOKEN_LENGTH ? marks : marks | Has.LongWord;
};

/**
 * For the loop that also looks for personal data. They are not exported one by one, since V8 compiles a module's own
 * constants into a loop, but looks up an exported one for each character.
 */
export const CHARACTER_READERS = { ASCII_TRAITS, wideTraits, read, endingWith };

/** Reads a text once, for all that decides how it is searched. */
export function survey(text: string): number {
  const { length } = text;
  let found = 0;
  let wordStart = 0;
  for (let at = 0, ending = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    const traits = code < 128 ? ASCII_TRAITS[code]! : wideTraits(code);
    if (traits !== 0) {
      found |= read(text, at, traits, wordStart, ending);
      if (traits !== Is.Dash) wordStart = at + 1;
    }
    ending = endingWith(ending, code);
  }
  return found | (length - wordStart < MIN_TOKEN_LENGTH ? 0 : Has.LongWord);
}

const AUTHORITY = /^[a-z]+:\/\/[\w.-]*(?::(?!x-oauth)[\w.~+-]+@[\w.-]*)?(?::\d+)?/;
const PLAIN_URL = new RegExp(`${AUTHORITY.source}(?:[/?#](?<!${WEBHOOK.source})[\\w.~+=&-]*)*$`, "i");

/** The pattern takes stack for each part of a path. */
const MAX_URL_LENGTH = 10_000;

export const ISO_DATE = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)$/;

/** A value whose first word ends at a colon is mostly one time or one URL, which a pattern reads sooner. */
export function surveyAtColon(text: string): number {
  if (text.charCodeAt(0) < Code.Colon && ISO_DATE.test(text)) return 0;
  const isUrl = text.length <= MAX_URL_LENGTH && PLAIN_URL.test(text);
  return isUrl ? Has.PlainUrl | Has.Scheme | Has.Equals | Has.LongWord : survey(text);
}

/** A text of ASCII with its escapes, if the same reading shows that it needs no search. */
export function escapeHarmless(text: string): string | undefined {
  const { length } = text;
  let escaped = "";
  let copied = 0;
  let wordStart = 0;
  for (let at = 0, ending = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) return undefined;
    const traits = ASCII_TRAITS[code]!;
    if (traits !== 0) {
      if (read(text, at, traits, wordStart, ending) & Has.Clue) return undefined;
      if (traits !== Is.Dash) wordStart = at + 1;
    }
    if (traits & Has.Escape) {
      escaped += text.slice(copied, at) + ESCAPES[code];
      copied = at + 1;
    }
    ending = endingWith(ending, code);
  }
  return length - wordStart < MIN_TOKEN_LENGTH ? escaped + text.slice(copied) : undefined;
}

const IN_PLAIN = asciiTable(/[\w.@-]/);

/**
 * How much of a text's start is plain: a name, a host or an e-mail address whose words are too short for a token. Most
 * strings are plain to their end, and this calls nothing, so that the engine can inline it.
 */
export function plainLength(text: string): number {
  const { length } = text;
  let at = 0;
  // Most are also too short for a token as a whole, so their words need not be measured.
  if (length < MIN_TOKEN_LENGTH) {
    for (let code; at < length && (code = text.charCodeAt(at)) < 128 && IN_PLAIN[code] === 1;) at++;
    return at;
  }
  let wordStart = 0;
  for (; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 && IN_WORD[code] === 1) continue;
    if ((code !== Code.Dot && code !== Code.AtSign) || at - wordStart >= MIN_TOKEN_LENGTH) return at;
    wordStart = at + 1;
  }
  return length - wordStart < MIN_TOKEN_LENGTH ? length : wordStart;
}
