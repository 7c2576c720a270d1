/** Secrets that the set phrases of phrase-shapes.ts give away. */
import type { Span } from "../../text/spans.js";
import { verdictOn } from "../names/secrecy.js";
import { anyOf, groupOf, skip } from "../patterns.js";
import { OPTION_SHAPES, PAIR_SHAPES, PHRASE_SHAPES } from "./phrase-shapes.js";
import type { Finder, Search } from "./search.js";
import { delimiter, hideWord, WORD_END, wordAt } from "./values.js";

/** The last line of a private key, which would otherwise be read as the first line of another. */
const END_OF_KEY = /-----END[\w ~]*-----/y;

/** Hides the secret that a match gives away, and returns where to read on. */
type Hide = (search: Search, end: number, group: string | undefined) => number;

function finderOf(table: readonly RegExp[], flags: string, hide: Hide): Finder {
  const shapes = anyOf(table, flags);
  return (search) => {
    shapes.lastIndex = 0;
    for (let match; (match = shapes.exec(search.text));)
      shapes.lastIndex = hide(search, shapes.lastIndex, groupOf(match));
  };
}

/** In a list that was turned to text, an argument also ends before a short option or a URL. */
const ARGUMENT_END = delimiter(WORD_END, /,(?=-[a-z](?![^\s,])|https?:\/\/)/);

function hideGroupOrWord({ text, spans }: Search, end: number, group: string | undefined): number {
  const span: Span = group === undefined ? wordAt(text, end, ARGUMENT_END) : [end - group.length, end];
  if (span[0] < span[1]) spans.push(span);
  return skip(END_OF_KEY, text, span[1]);
}

function hideUnderName(search: Search, end: number, name: string | undefined): number {
  const verdict = verdictOn(name!, search.policy);
  return verdict.level ? hideWord(search, end, verdict) : end;
}

export const findPhrases = finderOf(PHRASE_SHAPES, "gi", hideGroupOrWord);
export const findShortOptions = finderOf(OPTION_SHAPES, "g", hideGroupOrWord);
export const findPairs = finderOf(PAIR_SHAPES, "gi", hideUnderName);
