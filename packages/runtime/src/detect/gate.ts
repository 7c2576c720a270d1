/** Quick tests that spare most strings most of the search for secrets. */
import { NEEDS_ESCAPE } from "../text/escape.js";
import { IN_WORD, MIN_TOKEN_LENGTH } from "./finders/tokens.js";
import { anyOf, asciiTable, matchesAt, skip } from "./patterns.js";

/** The cues of the errors and documents in quoted-values.ts. */
export const QUOTATION_KEYWORDS = [
  /(?<=value|entry|token|contains|received|invalid|of type)(?::| is| was:| type \w+)? [-"'({[`\d]/, // word before a value
  /(?<=failed query|invalid input|malformed|invalid value|valid enum|json data|dup key|-- params|variables|alias|kty)\W/, // word of a message
  /(?<=append|set): "|(?<=tag) !|(?<=parameter) \$|(?<=kind)\W{2,4}Secret/, // word that needs more
  /(?<=select|insert|update|delete|with|call|exec|merge|replace|create|alter)[\s(](?<=(?:^|r: |[/\n(])\s{0,99}\w+.)/, // start of a statement
];

/** The value of a key or of a path, or an excerpt. */
export const QUOTATION_MARK = /\((?<=\)=\(|` \()|\n\n/;

const WEBHOOK = /(?<=hook|hooks|slack.com|telegram.org)\//;

/**
 * A secret that is no token and follows no `=` or `:` comes with a cue: the character after a keyword in any case, or a
 * mark. The keywords of a cue stand in a lookbehind.
 */
const KEYWORDS = [
  /(?<=bearer|basic|private|identified|password|secret|sqlplus|auth|auth2|authenticate|pass|setuser|login|apop|334)[\s(]/, // keyword
  /(?<=config set|configure set|setx|env|@tcp)[\s(]|(?<=value|input|auth|oracle|form-data|&quot|&lt)[":=;,]/, // setting or markup
  /(?<=token|api.?key)\s(?:(?:is|was|set|changed|updated|rotated|->|\|) |\S*\d)/, // sentence that may give a value
  WEBHOOK,
  ...QUOTATION_KEYWORDS,
];
const KEYWORD = anyOf(KEYWORDS, "iy");

/* eslint-disable no-control-regex -- a colour code starts with one */
const MARKS = [
  /[\s,"'[(=]-\d{0,3}[-a-z]/, // option
  /[<\x1b：＝\xa0\u202f]|\\[uxe0]/, // XML, a colour code, a full-width sign or a no-break space, or an escape of one
  /%[234]/, // percent-encoding
  /[[(] ?["']/, // tuple
  /~(?<=\dQ~)/, // secret of Microsoft Entra
  QUOTATION_MARK,
];
const MARK = anyOf(MARKS, "iy");

/** Where a cue may start that neither follows a keyword nor stands before a dash. */
const STARTS_MARK = asciiTable(/[<\x1b\\%[(\n~]/);

/** Characters that need no escape, are no sign, and neither start a mark nor stand beside a keyword or an option. */
const IS_PLAIN = asciiTable(/[\w.@+*#$&!?)>\]{}|^`-]/);
/** The letters of most other scripts, which are plain too. */
const PLAIN_LETTERS = /[\xa1-\u061b\u061d-\u167f\u1e00-\u1fff\u2010-\u2027\u20a0-\u20cf\u3001-\ud7ff]+/y;
const IS_ESCAPED = asciiTable(NEEDS_ESCAPE);

const enum Code {
  Dash = 0x2d,
  Dot = 0x2e,
  Colon = 0x3a,
  Equals = 0x3d,
  AtSign = 0x40,
  NoBreakSpace = 0xa0,
  NarrowNoBreakSpace = 0x202f,
  FirstFullWidth = 0xff01,
}

/** The last three letters of a word in any case, five bits each, once this character has been added. */
function endingWith(ending: number, code: number): number {
  return ((ending << 5) | (code & 31)) & 0x7fff;
}

function keywordEndings(): Uint8Array {
  const endings = new Uint8Array(2 ** 15);
  for (const word of KEYWORD.source.match(/(?<=\(\?<=[^()]*)[^|()]{3}(?=[|)])/g)!) {
    endings[[...word].reduce((ending, letter) => endingWith(ending, letter.charCodeAt(0)), 0)] = 1;
  }
  return endings;
}

const ENDS_KEYWORD = keywordEndings();

/** Whether there is a cue at a character that is not plain. The tables rule out most places for far less than the pattern. */
function isCueAt(text: string, at: number, code: number, ending: number): boolean {
  const mayBeMark = (code < 128 ? STARTS_MARK[code] === 1 : isWideMark(code)) || isDashAt(text, at + 1);
  return (mayBeMark && matchesAt(MARK, text, at)) || (ENDS_KEYWORD[ending] === 1 && matchesAt(KEYWORD, text, at));
}

function isWideMark(code: number): boolean {
  return code >= Code.FirstFullWidth || code === Code.NoBreakSpace || code === Code.NarrowNoBreakSpace;
}

function isDashAt(text: string, at: number): boolean {
  return at < text.length && text.charCodeAt(at) === Code.Dash;
}

/** What a text holds, as bits. A cue is a sign of one of the rarer forms of secret, such as a command line. */
export const HAS_CUE = 1;
export const HAS_SIGN = 2;
export const HAS_ESCAPE = 4;

/** Reads a text once, for all that decides how it is searched. A character beyond ASCII counts as an escape. */
export function survey(text: string): number {
  let found = isDashAt(text, 0) ? HAS_CUE : 0;
  for (let at = 0, ending = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127 || IS_PLAIN[code] === 0) {
      if (code > 127 || IS_ESCAPED[code] === 1) found |= HAS_ESCAPE;
      if (isSignAt(text, at, code)) found |= HAS_SIGN;
      if (!(found & HAS_CUE) && isCueAt(text, at, code, ending)) found |= HAS_CUE;
    }
    ending = endingWith(ending, code);
  }
  return found;
}

/** The colon of a time or before a port, as in `2026-01-31T09:30:00+01:00` or `10.0.0.7:5432`. It ends no name. */
export const COLON_BETWEEN_NUMBERS = /:(?<=(?:^| )[\d.]{1,15}:|\d[T:+-]\d\d:)(?=\d)/y;

/** What {@link nextEscape} gives when it meets a sign, a cue or an unusual character first. */
export const NEEDS_SEARCH = -1;

/** The position of the next character that needs an escape, or the end of the text. Tokens are not looked for. */
export function nextEscape(text: string, from: number): number {
  const { length } = text;
  for (let at = from, ending = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) {
      const end = skip(PLAIN_LETTERS, text, at);
      if (end === at) return NEEDS_SEARCH;
      at = end - 1;
    } else if (IS_PLAIN[code] === 0) {
      if (isSignAt(text, at, code) || isCueAt(text, at, code, ending)) return NEEDS_SEARCH;
      if (IS_ESCAPED[code] === 1) return at;
    }
    ending = endingWith(ending, code);
  }
  return isDashAt(text, 0) ? NEEDS_SEARCH : length;
}

function isSignAt(text: string, at: number, code: number): boolean {
  if (code !== Code.Colon) return code === Code.Equals;
  return at === 0 || text.charCodeAt(at - 1) > Code.Colon /* a letter */ || !matchesAt(COLON_BETWEEN_NUMBERS, text, at);
}

/**
 * Whether a text is a name, a host or an e-mail address whose words are too short for a token. Most strings are, and
 * this test calls nothing, so that the engine can inline it.
 */
export function isPlainName(text: string): boolean {
  const { length } = text;
  let wordStart = 0;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 && IN_WORD[code] === 1) continue;
    if ((code !== Code.Dot && code !== Code.AtSign) || at - wordStart >= MIN_TOKEN_LENGTH) return false;
    wordStart = at + 1;
  }
  return length - wordStart < MIN_TOKEN_LENGTH;
}

const AUTHORITY = /^[a-z]+:\/\/[\w.-]*(?::(?!x-oauth)[\w.~+-]+@[\w.-]*)?(?::\d+)?/;
const PLAIN_URL = new RegExp(`${AUTHORITY.source}(?:[/?#](?<!${WEBHOOK.source})[\\w.~+=&-]*)*$`, "i");

/** The pattern takes stack for each part of a path, so a longer text goes to the scanner. */
const MAX_URL_LENGTH = 10_000;

/**
 * Whether a text is one well-formed URL that needs no escape and has no cue. A secret in it can only be the password
 * before its one `@`, a parameter or a token.
 */
export function isPlainUrl(text: string): boolean {
  return text.length <= MAX_URL_LENGTH && PLAIN_URL.test(text);
}
