/** Secrets that the set phrases of phrase-shapes.ts give away. */
import type { Span } from "../text/spans.js";
import { verdictOn } from "./names.js";
import { anyOf, groupOf, skip } from "./patterns.js";
import { OPTION_SHAPES, PAIR_SHAPES, PHRASE_SHAPES } from "./phrase-shapes.js";
import type { Finder } from "./reading.js";
import { hideWord, wordAt } from "./values.js";

/** The last line of a private key, which would otherwise be read as the first line of another. */
const END_OF_KEY = /-----END[\w ~]*-----/y;

function finderOf(table: readonly RegExp[], flags: string): Finder {
  const shapes = anyOf(table, flags);
  return ({ text, spans }) => {
    shapes.lastIndex = 0;
    for (let match; (match = shapes.exec(text));) {
      const end = shapes.lastIndex;
      const group = groupOf(match);
      const span: Span = group === undefined ? wordAt(text, end) : [end - group.length, end];
      if (span[0] < span[1]) spans.push(span);
      shapes.lastIndex = skip(END_OF_KEY, text, span[1]);
    }
  };
}

export const findPhrases = finderOf(PHRASE_SHAPES, "gi");
export const findShortOptions = finderOf(OPTION_SHAPES, "g");

const PAIR = anyOf(PAIR_SHAPES, "gi");

export const findPairs: Finder = (search) => {
  PAIR.lastIndex = 0;
  for (let match; (match = PAIR.exec(search.text));) {
    const verdict = verdictOn(groupOf(match)!, search.policy);
    if (verdict.level) PAIR.lastIndex = hideWord(search, PAIR.lastIndex, verdict);
  }
};
