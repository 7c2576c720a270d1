/**
 * What the finders share: the state of a search, and functions that read a name. A finder looks for one form of
 * secret.
 */
import type { Span } from "../../text/spans.js";
import { MAX_NAME_LENGTH } from "../../values/remember.js";
import { asciiTable } from "../patterns.js";
import type { Policy } from "../policy.js";

/** What is known about a text before it is searched. */
export type TextKind = typeof UNMARKED | typeof FREE_TEXT | typeof ADDRESS;

/** A value that nothing has marked, and that may be anything. */
export const UNMARKED = 0;
/** A message or a stack, in which any word after a secret label is hidden unless it starts an explanation. */
export const FREE_TEXT = 1;
/** One URL or one connection string, so a space ends no value. */
export const ADDRESS = 2;

/** One search of one text. */
export interface Search {
  /** The text to look for names and signs in. The punctuation in its quoted strings has been replaced by `~`. */
  readonly text: string;
  /** The text as it was written, with the same positions. */
  readonly source: string;
  readonly policy: Policy;
  readonly textKind: TextKind;
  /** What has been found so far. */
  readonly spans: Span[];
  /** Whether the text names a salt, once a finder has asked. */
  hasSalt?: boolean;
}

/** Adds the secrets of one form to a search, in time that is linear in the text. */
export type Finder = (search: Search) => void;

export function newSearch(
  source: string,
  policy: Policy,
  textKind: TextKind,
  text = source,
  spans: Span[] = [],
): Search {
  return { text, source, policy, textKind, spans, hasSalt: undefined };
}

/** The characters of a name. That of a parameter may also have brackets and percent escapes. */
export const IN_LABEL = asciiTable(/[\w.-]/);
export const IN_PARAMETER = asciiTable(/[\w.%[\]-]/);

/** A copy of a slice, which does not keep the whole text alive as the slice would. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

/** The names met lately, by a hash, so that meeting one again makes no new string. */
const recentNames: (string | undefined)[] = Array(256);

/** The name that ends at `end`, which may be empty. */
export function nameBefore(text: string, end: number, characters: Uint8Array): string {
  let start = end;
  let slot = 0;
  for (let code; start > 0 && (code = text.charCodeAt(start - 1)) < 128 && characters[code] === 1;) {
    slot = (slot * 31 + code) & 255;
    start--;
  }
  const recent = recentNames[slot];
  if (recent?.length === end - start && text.startsWith(recent, start)) return recent;
  const name = text.slice(start, end);
  return name.length < MAX_NAME_LENGTH ? (recentNames[slot] = detached(name)) : name;
}

/**
 * Where a name ends, given the `=` or `:` after it. Between them may stand the colon of `:=`, blanks, the end of `"name"`
 * or `["name"]`, and the stars of bold Markdown.
 */
export function nameEnd(text: string, sign: number): number {
  if (text.charCodeAt(sign - 1) > 0x60 /* a letter, as most often */) return sign;
  let end = text.startsWith(":=", sign - 1) ? sign - 1 : sign;
  while (end > 0 && isBlank(text[end - 1])) end--;
  if (end > 1 && text[end - 1] === "]" && isQuote(text[end - 2])) end--;
  if (end > 1 && (isQuote(text[end - 1]) || text[end - 1] === "`")) end -= text[end - 2] === "\\" ? 2 : 1;
  return text.endsWith("**", end) ? end - 2 : end;
}

export function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'";
}

export const BLANKS = /[ \t]*/y;
