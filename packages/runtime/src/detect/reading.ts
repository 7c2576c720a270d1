/** What the finders share: how a text is to be read, and how to read a name or a value in it. */
import type { Span } from "../text/spans.js";
import { MAX_NAME_LENGTH, Secrecy } from "./names.js";
import { asciiTable, matchesAt, next, skip } from "./patterns.js";
import type { Policy } from "./policy.js";

/** The scanner's settings. */
export interface Reading {
  /** The text is one URL or connection string, so a space ends no value. */
  whole: boolean;
  /** The text is a message, in which anything after a secret label is hidden, even if it reads like prose. */
  wary: boolean;
}

/** Finds one form of secret, in time that is linear in the text. With none, it allocates no list. */
export type Finder = (text: string, policy: Policy, reading: Reading) => Span[] | undefined;

/** The characters of a name. That of a parameter may also have brackets and percent escapes. */
export const IN_PARAMETER = 1;
export const IN_LABEL = 2;
const NAME_CHARACTERS = asciiTable((character) =>
  /[\w.-]/.test(character) ? IN_LABEL : /[%[\]]/.test(character) ? IN_PARAMETER : 0,
);

/** The names met lately, by a hash, so that meeting one again makes no new string. */
const recentNames: string[] = Array(256).fill("");

/** The name that ends at `end`, which may be empty. */
export function nameBefore(text: string, end: number, characters: number): string {
  let start = end;
  let slot = 0;
  for (let code; start > 0 && NAME_CHARACTERS[(code = text.charCodeAt(start - 1))]! >= characters; start--) {
    slot = (slot * 31 + code) & 255;
  }
  const recent = recentNames[slot]!;
  if (recent.length === end - start && text.startsWith(recent, start)) return recent;
  const name = text.slice(start, end);
  // A copy, since a slice would keep the whole text alive.
  return name.length < MAX_NAME_LENGTH ? (recentNames[slot] = [...name].join("")) : name;
}

/** Where a name ends, given the `=` or `:` after it: blanks and a closing quote may stand between. */
export function nameEnd(text: string, sign: number): number {
  let end = sign;
  while (isBlank(text[end - 1])) end--;
  if (isQuote(text[end - 1])) end -= text[end - 2] === "\\" ? 2 : 1;
  return end;
}

export function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'";
}

export const BLANKS = /[ \t]*/y;
export const SPACE = /\s/g;

/** A quoted value, with doubled and backslash escapes. One that never closes runs to the end. */
export const QUOTED = /"(?:[^"\\]+|\\[^]?|"")*"?|'(?:[^'\\]+|\\[^]?|'')*'?/y;

const AFTER_STRING = /[,})\]]|;(?!\S)|\/?>(?![^\s<])/y;

/** The word at `start`, which runs to a `delimiter`, or the quoted string there, which keeps its quotes. */
export function wordAt(text: string, start: number, delimiter = SPACE): Span {
  const closed = skip(QUOTED, text, start);
  if (closed === start) return [start, next(delimiter, text, start)];
  const end = matchesAt(AFTER_STRING, text, closed) ? closed : next(delimiter, text, closed);
  const quote = text[start]!;
  return end > start + 1 && text[end - 1] === quote ? [start + 1, end - 1] : [start, end, `${quote}***${quote}`];
}

/** A lone `=` is the end of Base64's padding. */
const NOT_A_SECRET = /^(?:true|false|null|undefined|"\*\*\*"|=["'})\]]*|),?$/i;

/** Whether the text under a name is to be hidden: booleans are not, nor numbers under a name like `tokenRetries`. */
export function isSecretText(level: Secrecy, text: string): boolean {
  return level !== Secrecy.None && !NOT_A_SECRET.test(text) && (level === Secrecy.All || !/^\d+,?$/.test(text));
}
