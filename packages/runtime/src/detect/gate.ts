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

// The kinds of character. The first two make up words; a word of only the first is a number, a hash or a UUID.
const HEX = 0;
const LETTER = 1;
const SEPARATOR = 2;
const ESCAPED = 3;
const KINDS = asciiTable((character) =>
  /[\da-f-]/i.test(character) ? HEX : /\w/.test(character) ? LETTER : SEPARATOR + +NEEDS_ESCAPE.test(character),
);

const MIN_TOKEN_LENGTH = 20;

/** The last four characters that were read, without their case, as one number. */
function shiftIn(ending: number, code: number): number {
  return ((ending << 5) | (code & 31)) & 0xfffff;
}

const SLOTS = 251;
const KEYWORD_ENDINGS = new Int32Array(SLOTS).fill(-1);
for (const keyword of KEYWORDS.split(" ")) {
  const ending = [...keyword].reduce((before, letter) => shiftIn(before, letter.charCodeAt(0)), 0);
  KEYWORD_ENDINGS[ending % SLOTS] = ending;
}

/** A blank or a quote follows a label's colon, or its name follows one. That rules out URLs, ports and times. */
function mayEndLabel(text: string, wordStart: number, after: number): boolean {
  if (after <= 39 /* ' */) return true;
  return (
    after !== 47 /* / */ && (wordStart === 0 ? text.charCodeAt(0) > 57 /* 9 */ : text.charCodeAt(wordStart - 1) <= 39)
  );
}

/** The cues that the text holds, as a set of bits. */
export function cuesIn(text: string): number {
  const { length } = text;
  let cues = 0;
  let wordStart = 0;
  let wordKind = HEX;
  let ending = 0;
  let inUrl = false;
  let beyondAscii = false;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    const kind = code < 128 ? KINDS[code]! : SEPARATOR;
    if (kind < SEPARATOR) {
      wordKind |= kind;
      ending = shiftIn(ending, code);
      continue;
    }

    const after = at + 1 < length ? text.charCodeAt(at + 1) : 0;
    if (after === 45 /* - */) cues |= OPTION_CUE;
    if (KEYWORD_ENDINGS[ending % SLOTS] === ending) cues |= PHRASE_CUE;
    if (wordKind === LETTER && at - wordStart >= MIN_TOKEN_LENGTH) cues |= TOKEN_CUE;

    if (kind === ESCAPED) cues |= ESCAPE_CUE;
    else if (code === 61 /* = */) cues |= ASSIGNMENT_CUE;
    else if (code === 37 /* % */) cues |= ENCODING_CUE;
    else if (code === 64 /* @ */ && inUrl) cues |= USERINFO_CUE;
    else if (code === 58 /* : */) {
      if (mayEndLabel(text, wordStart, after)) cues |= LABEL_CUE;
      inUrl ||= after === 47; /* / */
    } else if (code > 127) beyondAscii = true;

    wordStart = at + 1;
    wordKind = ending = 0;
  }

  if (wordStart > 0 && text.charCodeAt(0) === 45 /* - */) cues |= OPTION_CUE;
  if (beyondAscii && NEEDS_ESCAPE.test(text)) cues |= ESCAPE_CUE;
  const hasLongWord = cues & TOKEN_CUE || (wordKind === LETTER && length - wordStart >= MIN_TOKEN_LENGTH);
  return hasLongWord && matchesAt(TOKEN, text, 0) ? cues | TOKEN_CUE : cues & ~TOKEN_CUE;
}

/** Whether a string may need an escape, or a search for credentials. */
export function needsCare(text: string): boolean {
  return cuesIn(text) !== 0;
}
