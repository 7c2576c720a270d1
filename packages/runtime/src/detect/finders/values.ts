/**
 * Where a value ends, and whether it is hidden. A quoted value or a structure ends at its own closer, and a bare one at
 * a delimiter. No finder has to know about escaping: nested-text.ts hands each quoted string over as a text of its own.
 */
import { HIDDEN, type Span } from "../../text/spans.js";
import { Secrecy, type Verdict } from "../names/secrecy.js";
import { anyOf, matchesAt, next, skip } from "../patterns.js";
import { isQuote, type Search } from "./search.js";

/** These end a bare value in every form. Like any delimiter, each takes one character and only looks at the rest. */
const ALWAYS_ENDS = [
  /[\r\n]/, // line break
  /\\(?=r\\n|n(?:[a-z]{2,30}\d?|[a-z]\w{0,30}[_.-][\w.-]{1,60})(?:: |=))/, // escaped line break, before the next header or setting
  /<(?=\/[\w:.-]{1,64}>)|\](?=\]><\/)|\/(?=><)/, // end of an XML element
  /,(?=--[a-z])/, // next option, in a list that was turned to text
];

/** The pattern that finds the end of a bare value, given what else ends one in some form. */
export function delimiter(...own: RegExp[]): RegExp {
  return anyOf([...own, ...ALWAYS_ENDS], "gi");
}

export const COMMA_BEFORE_FIELD = /,(?= [\w.-]{1,64}(?:: | ?=))/;

/** The end of an aside such as `(token=x)`, or of a printed object. A space follows it, which would have ended the value anyway. */
export const END_OF_ASIDE =
  /[)}](?=[)}\]]{0,9}[.,]?(?!\S))(?<=(?<!\S)\([\w .-]{1,64}[=:][^()\n]{1,200}\)|\{[\w .-]{1,64}=[^{}\n]{1,200}\})/;

/** A space between groups of digits is part of a card's number. */
export const SPACE = /\s(?<!\b\d{4,6} (?=\d{4}))/;
export const WORD_END = delimiter(SPACE, COMMA_BEFORE_FIELD, END_OF_ASIDE);
export const LINE_END = delimiter();

/** After a quote, the rest of a password that was put between quotes without being escaped, as in `"ab",cd"`. */
const MORE_OF_VALUE = String.raw`(?=(?:(?!\1).){0,64}\w[^\s\w"']{0,3}(?<![{[(,:=>\\])\1(?!\w))`;

/** A quoted value, with doubled and backslash escapes. One that never closes runs to the end. */
export const QUOTED = new RegExp(String.raw`(["'])(?:[^"'\\]+|\\[^]?|(?!\1).|\1\1|\1${MORE_OF_VALUE})*\1?`, "y");

/** Anything else that touches a closing quote may be more of the value. */
const AFTER_STRING = /[,)]| ?[}\]]|;(?!\S)|[/?]?>(?![^\s<])|\/>|<\//y;

/** In YAML, a value on the indented lines that follow. */
const BLOCK_SCALAR = /[|>][+-]?\r?\n( +).*(?:[\r\n]+\1.*)*/y;

/** The word at `start`, which runs to a delimiter, or the quoted string there, which keeps its quotes. */
export function wordAt(text: string, start: number, ends = WORD_END): Span {
  const closed = skip(QUOTED, text, start);
  if (closed === start) return [start, next(ends, text, start)];
  const end = matchesAt(AFTER_STRING, text, closed) ? closed : next(ends, text, closed);
  const quote = text[start]!;
  return end > start + 1 && text[end - 1] === quote ? [start + 1, end - 1] : [start, end, quote + HIDDEN + quote];
}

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

/** Like {@link wordAt}, where the value may also be an array, an object or a block of YAML. */
export function valueAt(text: string, start: number, ends: RegExp): Span {
  if (!isQuote(text[start]) && matchesAt(BLOCK_SCALAR, text, start)) return [start, BLOCK_SCALAR.lastIndex];
  const isStructure = text[start] === "{" || text[start] === "[";
  return isStructure ? [start, next(ends, text, structureEnd(text, start))] : wordAt(text, start, ends);
}

/** What stands between the old and the new value in a report of a change, such as `"old" -> "new"`. */
const CHANGE = /["']?[ \t]+(?:-{1,2}>|=>|→)[ \t]*(?=\S)/y;

/** Where the new value starts if the one that ends at `end` is being replaced, and otherwise 0. */
export function newValueStart(text: string, end: number): number {
  return matchesAt(CHANGE, text, end) ? CHANGE.lastIndex : 0;
}

/** A run of `=` is the end of Base64's padding, or the rest of a rule in a heading. */
const NOT_A_SECRET = /^(?:true|false|null|undefined|"\*\*\*"|=+["'})\]]*|),?$/i;

const NUMBER = /^\d+(?:\.\d+)?,?$/;
const NAMED_NUMBER = /"?\b\w+"?: ?(?:[\d.]+|null)?|[\s,{}]/g;

/** Whether the text under a name is to be hidden: booleans are not, nor numbers under a name like `tokenRetries`. */
export function isSecretText({ level, mayCount }: Verdict, text: string): boolean {
  const isCount = NUMBER.test(text) || (mayCount && text[0] === "{" && !text.replace(NAMED_NUMBER, ""));
  return level !== Secrecy.None && !NOT_A_SECRET.test(text) && (level === Secrecy.All || !isCount);
}

/** A quoted string or the first word of a value, without the punctuation after it. */
const SHORT_VALUE =
  /"([^"]{0,200})"|'([^']{0,200})'|\S{1,200}?(?=[,;.)}\]]*(?:\s|$|<\/)|[}\]]*[,;&]["\w.%-]{1,64}[=:])|\S{0,200}/y;

/** Whether the value at `start` is the harmless fact that its name says it is, as in `TOKEN_TTL=15m`. */
export function isFactAt({ source }: Search, start: number, { fact }: Verdict): boolean {
  if (!fact) return false;
  SHORT_VALUE.lastIndex = start;
  const [bare, doubleQuoted, singleQuoted] = SHORT_VALUE.exec(source)!;
  return fact(doubleQuoted ?? singleQuoted ?? bare);
}

/** Hides the word or string at `start` if a name with this verdict makes it secret. Returns where to read on. */
export function hideWord(search: Search, start: number, verdict: Verdict, ends?: RegExp): number {
  if (isFactAt(search, start, verdict)) return start;
  const span = wordAt(search.text, start, ends);
  if (isSecretText(verdict, search.source.slice(span[0], span[1]))) search.spans.push(span);
  return span[1];
}
