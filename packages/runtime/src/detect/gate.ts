/** One pass over a string that says what it may need. Most strings need nothing, and are not looked at again. */
import { NEEDS_ESCAPE } from "../text/escape.js";
import { asciiTable, matchesAt } from "./patterns.js";
import { KEYWORDS } from "./phrase-shapes.js";
import { TOKEN } from "./token-shapes.js";

/** A character that cannot stand between quotes as it is. Every other cue asks for a search. */
export const ESCAPE_CUE = 1;
export const ASSIGNMENT_CUE = 2;
export const ENCODING_CUE = 4;
export const USERINFO_CUE = 8;
export const LABEL_CUE = 16;
export const OPTION_CUE = 32;
export const PHRASE_CUE = 64;
export const TOKEN_CUE = 128;

// What else the pass notes, in the bits above the cues.
const AT_SIGN = 1 << 8;
const COLON = 1 << 9;
const BLANK = 1 << 10;
const DASH = 1 << 11;
const NOT_HEX = 1 << 12;
const NOT_ASCII = 1 << 13;
const LONG_WORD = 1 << 14;
const COMMA = 1 << 15;
const IN_WORD = -1 << 16;

const CLASSES: [RegExp, number][] = [
  [NEEDS_ESCAPE, ESCAPE_CUE],
  [/=/, ASSIGNMENT_CUE],
  [/%/, ENCODING_CUE],
  [/@/, AT_SIGN],
  [/:/, COLON],
  [/[\s"']/, BLANK],
  [/-/, DASH],
  [/,/, COMMA],
  [/[g-z]/i, NOT_HEX],
  [/[\w-]/, IN_WORD],
];
const BITS = asciiTable((character) =>
  CLASSES.reduce((bits, [members, bit]) => (members.test(character) ? bits | bit : bits), 0),
);

/** Every token has a word of this length, by the rule of their table. */
export const MIN_TOKEN_LENGTH = 20;

/** The last four letters of each keyword, at five bits a letter, in the slot of their remainder. */
const KEYWORD_ENDINGS = new Int32Array(251).fill(-1);
for (const keyword of KEYWORDS.split(" ")) {
  const ending = [...keyword.slice(-4)].reduce((bits, letter) => (bits << 5) | (letter.charCodeAt(0) & 31), 0);
  KEYWORD_ENDINGS[ending % 251] = ending;
}

/** The bits of all the characters and words. A call inside this loop would make it half as fast. */
function survey(text: string): number {
  const { length } = text;
  let seen = 0;
  let separator = -1;
  let ending = 0;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    const bits = code < 128 ? BITS[code]! : NOT_ASCII;
    seen |= bits;
    if (bits >= 0) {
      if (at - separator > MIN_TOKEN_LENGTH) seen |= LONG_WORD;
      if (KEYWORD_ENDINGS[ending % 251] === ending) seen |= PHRASE_CUE;
      separator = at;
    }
    ending = ((ending << 5) | (code & 31)) & 0xfffff;
  }
  return length - separator > MIN_TOKEN_LENGTH ? seen | LONG_WORD : seen;
}

const TUPLE = /[[(] ?["']/;
const OPTION = /(?:^|[\s"'])-/;

/** With no blank or quote, a label can only stand first. That rules out URLs and times. */
function mayStartWithLabel(text: string): boolean {
  return text.charCodeAt(0) > 57 /* 9 */ && text[text.indexOf(":") + 1] !== "/";
}

function cuesOfWords(text: string): number {
  const seen = survey(text);
  let cues = seen & (AT_SIGN - 1);
  if (seen & NOT_ASCII && NEEDS_ESCAPE.test(text)) cues |= ESCAPE_CUE;
  if (seen & COLON && seen & AT_SIGN) cues |= USERINFO_CUE;
  if (seen & COLON && (seen & BLANK || mayStartWithLabel(text))) cues |= LABEL_CUE;
  if (seen & BLANK && seen & DASH && OPTION.test(text)) cues |= OPTION_CUE;
  if (seen & BLANK && seen & COMMA && TUPLE.test(text)) cues |= PHRASE_CUE;
  if (seen & LONG_WORD && seen & NOT_HEX && matchesAt(TOKEN, text, 0)) cues |= TOKEN_CUE;
  return cues;
}

/** Beyond this length, a text is seldom plain. */
const MAX_PLAIN_LENGTH = 32;
const ENDS_WORD = asciiTable((character) => Number(!/[\w-]/.test(character)));

/** Whether a text is a word, a host name or an e-mail address, with no part long enough to be a token. */
export function isPlainText(text: string): boolean {
  const { length } = text;
  if (length > MAX_PLAIN_LENGTH) return false;
  let limit = MIN_TOKEN_LENGTH - 1;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) return false;
    if (ENDS_WORD[code] === 0) continue;
    if ((code !== 46 /* . */ && code !== 64) /* @ */ || at > limit) return false;
    limit = at + MIN_TOKEN_LENGTH;
  }
  return length <= limit;
}

/** The cues that the text holds, as a set of bits. */
export function cuesIn(text: string): number {
  return isPlainText(text) ? 0 : cuesOfWords(text);
}

/** Whether a string may need an escape, or a search for credentials. */
export function needsCare(text: string): boolean {
  return cuesIn(text) !== 0;
}
