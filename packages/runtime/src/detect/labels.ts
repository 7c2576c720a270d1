/** Values that a word announces: `token: x`, `"token": "x"`, `Bearer x` and `--token x`. */
import type { Span } from "../text/spans.js";
import { COLON_OF_TIME } from "./gate.js";
import { secrecy } from "./names.js";
import { isPairValue } from "./pairs.js";
import { groupAt, matchesAt, next, skip } from "./patterns.js";
import {
  BLANKS,
  IN_LABEL,
  isQuote,
  isSecretText,
  nameBefore,
  nameEnd,
  QUOTED,
  SPACE,
  wordAt,
  type Finder,
} from "./reading.js";

const LINE_END = /[\r\n]/g;
const JSON_END = /[\s,}]/g;
const WORD_OR_STRING_END = /\s|(?<!\\)["'](?=[\s,}\]]|$)/g;
const LINE_OR_STRING_END = /[\r\n]|(?<![\\=])["'](?=[\s,}\]]|$)/g;

/** Words that follow `Bearer` or `--token` in a sentence about them. */
const ABOUT_A_SECRET =
  /(?:of|is|was|and|or|in|to|tokens?|auth[a-z]*|header|scheme|option|flag|missing|required|expired|invalid)[.,]?(?!\S)/iy;

/** Two ordinary words, the end of MySQL's `(using password: YES)`, or a server's challenge. */
const SENTENCE = /[A-Za-z][a-z]*,? [a-z]+[.,]?(?!\S)|(?:YES|NO)\)|(?:realm|error)="/y;

/** After a label, these words start a credential and no sentence. */
const ANY_SCHEME = /(?:bearer|basic|token|bot|key|digest|negotiate) \S/iy;

function readsLikeProse(text: string, start: number): boolean {
  return matchesAt(ABOUT_A_SECRET, text, start) || matchesAt(SENTENCE, text, start);
}

/** After a colon: the rest of a URL, a position in a stack trace, and what a parser did not expect. */
const NO_VALUE = /(?<=:)\/\/|\d+:\d+\)?(?!\S)|(?<=expected token: )[!-/:-@[-`{-~]{1,3}(?!\S)/iy;

/** A colon with no blank or quote beside it joins the parts of an id, as in `secrets:read`, unless it ends a header or a Windows option. */
const CLEAR_COLON = /:[ \t"']|(?<=["']| \/\w{1,40}|(?:^|[\s"'])(?:x-[\w-]{1,40}|authorization|cookie|api-?key)):[^/]/iy;

function isLabel(text: string, colon: number, value: number): boolean {
  return matchesAt(CLEAR_COLON, text, colon) && (matchesAt(ANY_SCHEME, text, value) || !readsLikeProse(text, value));
}

/** A header with spaces in its value. */
const HEADER = /authori[sz]ation|cookie/i;

/** In JSON, the name that stands before the `value` of a pair. */
const PAIR_NAME = /(?<=(?:name|key)": ?"([\w.-]{1,99})",\s{0,40}"\w+"):/iy;

/** The end of the JSON-like array or object that opens at `start`. */
function structureEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length;) {
    const character = text[at]!;
    at = isQuote(character) ? skip(QUOTED, text, at) : at + 1;
    if ("{[".includes(character)) depth++;
    else if ("}]".includes(character) && --depth === 0) return at;
  }
  return text.length;
}

/** In YAML, a value on the indented lines that follow. */
const BLOCK_SCALAR = /[|>][+-]?\r?\n( +).*(?:[\r\n]+\1.*)*/y;

function valueAt(text: string, start: number, delimiter: RegExp): Span {
  if (matchesAt(BLOCK_SCALAR, text, start)) return [start, BLOCK_SCALAR.lastIndex];
  const opener = text[start];
  if (opener === "{" || opener === "[") return [start, next(delimiter, text, structureEnd(text, start))];
  // The end of a string whose quotes are escaped cannot be told.
  return wordAt(text, start, opener === "\\" ? LINE_END : delimiter);
}

export const findLabels: Finder = (text, policy, { wary }) => {
  let spans: Span[] | undefined;
  let covered = 0;
  for (let colon = 0; (colon = text.indexOf(":", colon + 1)) > 0;) {
    if (text[colon + 1] === "/" && text[colon + 2] === "/") continue;
    const end = nameEnd(text, colon);
    const label = nameBefore(text, end, IN_LABEL);
    const inJson = end < colon && /["'\\]/.test(text[end]!);
    const name = (inJson && isPairValue(label) && groupAt(PAIR_NAME, text, colon)) || label;
    const level = secrecy(name, policy);
    const ruled = policy.rules(name) !== undefined;
    if ((!level && !ruled) || matchesAt(COLON_OF_TIME, text, colon)) continue;

    const start = skip(BLANKS, text, colon + 1);
    // A label that ends a hidden value still labels what follows it: `token: password: x`.
    if (start < covered || matchesAt(NO_VALUE, text, start)) continue;
    if (!wary && !isLabel(text, colon, start)) continue;

    const inString = !wary && isQuote(text[end - label.length - 1]);
    const [wordEnd, lineEnd] = inString ? [WORD_OR_STRING_END, LINE_OR_STRING_END] : [SPACE, LINE_END];
    const span = valueAt(text, start, inJson ? JSON_END : HEADER.test(name) ? lineEnd : wordEnd);
    if (ruled || isSecretText(level, text.slice(start, span[1])) || isQuote(text[start])) (spans ??= []).push(span);
    covered = span[1];
  }
  return spans;
};

/** After `Basic` comes Base64, and not a word such as `Settings` or `TypeScript`. */
const SCHEME =
  /\b(?:[Bb]earer|BEARER)[ \t]+(?=\S)|\bBasic[ \t]+(?=[A-Za-z\d+/]*[A-Z\d=][A-Za-z\d+/=]{5})(?!(?:[A-Z][a-z]{2,20}){1,3}\b(?![+/=]))/g;
const SCHEME_IN_STRING = /(?<=["'](?:[\w-]+: )?\w+ )/y;

export const findSchemes: Finder = (text, _, { wary }) => {
  let spans: Span[] | undefined;
  for (let at = 0; matchesAt(SCHEME, text, at);) {
    at = SCHEME.lastIndex;
    if (wary ? matchesAt(ABOUT_A_SECRET, text, at) : readsLikeProse(text, at)) continue;
    const delimiter = matchesAt(SCHEME_IN_STRING, text, at) ? WORD_OR_STRING_END : SPACE;
    (spans ??= []).push([at, next(delimiter, text, at + 1)]);
  }
  return spans;
};

/** An option, and what parts it from a value on a command line or in a printed list. Another option is no value. */
const OPTION = /(?<![^\s"'])--?[a-z][\w.-]*(?=[ \t"'])/gi;
const BEFORE_ARGUMENT = /(?:["'],\s*(?=["'])|[ \t]+)(?!["']?(?:--|-\w\b)|\s|$)/y;

export const findOptions: Finder = (text, policy) => {
  let spans: Span[] | undefined;
  for (let at = 0; matchesAt(OPTION, text, at);) {
    at = OPTION.lastIndex;
    const level = secrecy(nameBefore(text, at, IN_LABEL), policy);
    const start = level ? skip(BEFORE_ARGUMENT, text, at) : at;
    if (start === at || matchesAt(ABOUT_A_SECRET, text, start)) continue;
    const span = wordAt(text, start);
    at = span[1];
    if (isSecretText(level, text.slice(start, at))) (spans ??= []).push(span);
  }
  return spans;
};
