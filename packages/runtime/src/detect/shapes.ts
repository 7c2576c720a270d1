/** Secrets that are known by their shape alone. */
import type { Span } from "../text/spans.js";
import { anyOf } from "./patterns.js";
import { OPTION_SHAPES, PHRASE_SHAPES } from "./phrase-shapes.js";
import { wordAt, type Finder } from "./reading.js";
import { TOKEN } from "./token-shapes.js";

function finderOf(shapes: RegExp): Finder {
  return (text) => {
    let spans: Span[] | undefined;
    shapes.lastIndex = 0;
    for (let match; (match = shapes.exec(text));) {
      const end = shapes.lastIndex;
      const group = match.slice(1).find((captured) => captured !== undefined);
      const span: Span = group === undefined ? wordAt(text, end) : [end - group.length, end];
      if (span[0] < span[1]) (spans ??= []).push(span);
      shapes.lastIndex = span[1];
    }
    return spans;
  };
}

export const findTokens = finderOf(TOKEN);
export const findPhrases = finderOf(new RegExp(anyOf(PHRASE_SHAPES), "gi"));
export const findShortOptions = finderOf(new RegExp(anyOf(OPTION_SHAPES), "g"));
