/**
 * Text inside text: quoted strings, percent-encoded values and the like. Each is decoded and searched as a text of its
 * own, and what is found there is hidden at the same place in the original. So a value ends with the string that holds
 * it, at any depth of escaping, and no finder needs to know about escapes.
 */
import { HIDDEN, type Span } from "../../text/spans.js";
import { anyOf, matchesAt, next, skip } from "../patterns.js";
import { isQuote } from "./search.js";

export interface Encoding {
  /** A global pattern for one escape. */
  escape: RegExp;
  decode(escape: string): string;
  /** Writes what replaces a secret. */
  encode(text: string): string;
}

const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
const ENTITIES: Record<string, string> = { "&quot;": '"', "&amp;": "&", "&lt;": "<", "&gt;": ">" };

const fromHex = (digits: string): string => String.fromCharCode(parseInt(digits, 16));

export const BACKSLASHES: Encoding = {
  escape: /\\(?:["\\/nrt]|u[\da-fA-F]{4}|x1[bB])/g,
  decode: (escape) => (escape.length > 2 ? fromHex(escape.slice(2)) : (CONTROLS[escape[1]!] ?? escape[1]!)),
  encode: (text) => JSON.stringify(text).slice(1, -1),
};

/** Node prints a string that holds double quotes between single ones, and leaves them as they are. */
const SINGLE_QUOTED: Encoding = { ...BACKSLASHES, escape: /\\(?:[\\nrt]|x1[bB])/g, encode: (text) => text };

/** For a string that was put between quotes without being escaped. */
const AS_WRITTEN: Encoding = { ...SINGLE_QUOTED, escape: /\\x1b/gi };

export const PERCENT: Encoding = {
  escape: /%[0-7][\da-f]/gi,
  decode: (escape) => fromHex(escape.slice(1)),
  encode: (text) => (text[0] === '"' ? `%22${HIDDEN}%22` : HIDDEN),
};

/** XML's entities, and angle brackets as some JSON encoders write them. */
export const XML_ESCAPES: Encoding = {
  escape: /&(?:quot|amp|lt|gt);|\\u003[cCeE]/g,
  decode: (escape) => ENTITIES[escape] ?? BACKSLASHES.decode(escape),
  encode: (text) => (text[0] === '"' ? `&quot;${HIDDEN}&quot;` : HIDDEN),
};

/** A terminal's colour codes, which stand for nothing, the full-width equals sign and the no-break spaces. */
export const DECORATION: Encoding = {
  // eslint-disable-next-line no-control-regex -- a colour code starts with one
  escape: /(?:\x1b|(?<!\\)\\(?:u001[bB]|x1[bB]|033|e))\[[\d;]*[mK]|[＝\xa0\u202f]/g,
  decode: (escape) => (escape.length > 1 ? "" : escape.normalize("NFKC")),
  encode: (text) => text,
};

/** For each character of the decoded text, where it starts and ends in the encoded one. */
function origins(text: string, { escape, decode }: Encoding): [starts: number[], ends: number[]] {
  const starts: number[] = [];
  const ends: number[] = [];
  let at = 0;
  const copyTo = (end: number): void => {
    while (at < end) ends[starts.push(at) - 1] = ++at;
  };
  for (const { 0: found, index } of text.matchAll(escape)) {
    copyTo(index);
    at += found.length;
    if (decode(found)) ends[starts.push(index) - 1] = at;
  }
  copyTo(text.length);
  starts.push(text.length);
  return [starts, ends];
}

/** A part of a text that is encoded. A string is doubtful if one of its quotes may really be part of a password. */
export type Layer = [start: number, end: number, encoding: Encoding, isDoubtful?: boolean];

/** Searches what a layer decodes to, and adds what `find` gives to `spans`, with its place in the whole text. */
export function searchLayer(
  text: string,
  [offset, end, encoding]: Layer,
  find: (decoded: string) => Span[] | undefined,
  spans: Span[],
): void {
  const encoded = text.slice(offset, end);
  const decoded = encoded.replace(encoding.escape, encoding.decode);
  const found = find(decoded);
  if (!found) return;
  const [starts, ends] = decoded === encoded ? [] : origins(encoded, encoding);
  for (const [from, to, replacement] of found) {
    const start = starts?.[from] ?? from;
    const stop = to > from ? (ends?.[to - 1] ?? to) : start;
    spans.push([offset + start, offset + stop, replacement && encoding.encode(replacement)]);
  }
}

/** A quote opens a string only at the start of a word, which rules out an apostrophe and a quote inside a password. */
const STRING_STARTS = [
  /["'](?<![^\s{[(,:=>].)/, // opening quote
  /\\(?<!\\\\)\\*"(?=[:=])|\\(?<=[{[,:= ]\\)\\*"|:\\+\//, // escape from a string whose own quotes are missing
];
const STRING_START = anyOf(STRING_STARTS, "g");

const STRING = /"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^\n][^'\\\n]*)*'/y;

/** What may follow a closing quote. After a sign, the quote may well open the value instead. */
const AFTER_STRING = /\s{0,99}(?:[,:}\]]|$)|(?<![=:] ?.)(?:[\s;)>]|[/?]>|<\/|\.(?!\S))/y;

/** A private key that is printed as one string for each line has to be read across them. */
const KEY_GOES_ON = /(?<=BEGIN[A-Z ]{1,40}-----(?:\\[rn]){0,2}.)\s{0,99}[,+]\s{0,99}["'][^"']+["'](?!:)/y;

/** The last string of JSON that was cut short. */
const CUT_STRING = /(?<=(?:":|[,[])\s{0,99})"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*\\?$/y;

/** A string of one word needs no search of its own. Nor does a time, or a value in JSON that has no sign and no cue. */
const ONE_WORD = /^[\w.-]*$/;
const WORD_OR_TIME = /[\w.-]*|(?<=":")[\d-]{10}T[\d:.]+Z/;
const UNSIGNED_VALUE = /(?<=":")[\w .,@/+-]*/;

/** Passes over a stretch of JSON whose strings are all of the given kinds. */
function jsonWith(...strings: RegExp[]): RegExp {
  const string = anyOf(strings, "", /"(?<![^\s{[,:].)/, /"(?=[,:}\]])/);
  return new RegExp(String.raw`(?:[\s\w{}[\],:.-]*${string.source}){0,99}`, "y");
}

const SIMPLE_JSON = jsonWith(WORD_OR_TIME);
const SIMPLE_UNCUED_JSON = jsonWith(WORD_OR_TIME, UNSIGNED_VALUE);

const UNQUOTED = /[^"\\\n]*(?:\\[^\n][^"\\\n]*)*/y;
const BEFORE_UNQUOTED = /[\s:=,]*/y;

/** A string after a word, as in `cannot use "x"`, is taken as written unless it has escapes that no password would have. */
const AFTER_WORD = /(?<=\w )/y;
const SURELY_ESCAPED = /^"[^]*?\\(?:[/ux]|"[^"]*\\")|^'[^]*?(?:\\x|[^\\](?:\\\\){1,32}"(?![\]}]|,"))/;

/** What lies between a string and a quote that opens no other, as in `"token=a", b": refused`. */
const STRAY_QUOTE = /(?<=(["']))(?:(?!\1)[^\\]|\\.|\b(?=')\1\b){0,200}\1(?<![\s{[(,:=].|=>.)(?!(?<=\w')\w)/y;

/** The start of a string that follows another in JSON. */
const AFTER_JSON_STRING = /(?<="[:,]\s{0,99}\[{0,9})/y;

const ONE_ESCAPED_QUOTE = /^[^"]*"[^"]*$/;

function encodingAt(text: string, quote: number, end: number): Encoding {
  if (matchesAt(AFTER_WORD, text, quote) && !SURELY_ESCAPED.test(text.slice(quote, end - 1))) return AS_WRITTEN;
  return text[quote] === '"' ? BACKSLASHES : SINGLE_QUOTED;
}

/** The string around the escape at `at`, whose own quotes are missing. It runs to the ends of its line. */
function unquotedAround(text: string, at: number, covered: number): Layer {
  let start = at;
  while (start > covered && text[start - 1] !== "\n" && (text[start - 1] !== '"' || text[start - 2] === "\\")) start--;
  start = skip(BEFORE_UNQUOTED, text, start);
  const end = skip(UNQUOTED, text, start);
  return [start, end, BACKSLASHES, ONE_ESCAPED_QUOTE.test(text.slice(start, end))];
}

/** The string that the quote at `at` opens, if it does. */
function quotedAt(text: string, at: number): Layer | undefined {
  const end = skip(STRING, text, at);
  if (end > at && matchesAt(AFTER_STRING, text, end) && !matchesAt(KEY_GOES_ON, text, end)) {
    return [at + 1, end - 1, encodingAt(text, at, end), matchesAt(STRAY_QUOTE, text, end)];
  }
  const isCut = matchesAt(CUT_STRING, text, at);
  return isCut ? [at + 1, text.length, BACKSLASHES, !matchesAt(AFTER_JSON_STRING, text, at)] : undefined;
}

/** The strings of a text that could hide something from a search of the whole text, each without its quotes. */
export function stringsIn(text: string, cued: boolean): Layer[] {
  const simple = cued ? SIMPLE_JSON : SIMPLE_UNCUED_JSON;
  const strings: Layer[] = [];
  let covered = 0;
  let followsStrayQuote = false;
  for (let at = 0; (at = next(STRING_START, text, skip(simple, text, at))) < text.length; at++) {
    const isUnquoted = at > 0 && text[at - 1] === "\\";
    const string = isUnquoted ? unquotedAround(text, at, covered) : quotedAt(text, at);
    if (string) {
      string[3] ||= followsStrayQuote;
      if (!ONE_WORD.test(text.slice(string[0], string[1]))) strings.push(string);
      at = Math.max(at, isUnquoted ? string[1] - 1 : string[1]);
      covered = at + 1;
    }
    followsStrayQuote = !string;
  }
  return strings;
}

/** Quotes, backslashes and `@` stay, since they may close a value that started before the string. */
const PUNCTUATION = /[^\w.@"'\\-]/g;

/**
 * The text with `~` for the punctuation in its strings, so that no finder starts a value inside one. A doubtful string
 * stays, so it is read both ways, and what either way finds is hidden.
 */
export function withoutStrings(text: string, strings: readonly Layer[]): string {
  let result = "";
  let copied = 0;
  for (const [start, end, , isDoubtful] of strings) {
    if (isDoubtful) continue;
    const content = text.slice(start, end);
    // A string with no quotes of its own may stop in the middle of an assignment or a private key.
    if (!isQuote(text[start - 1]) && (text[end] === '"' || content.includes("KEY-----"))) continue;
    result += text.slice(copied, start) + content.replace(PUNCTUATION, "~");
    copied = end;
  }
  return result + text.slice(copied);
}
