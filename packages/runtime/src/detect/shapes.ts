/** Secrets that are known by their shape alone. */
import type { Span } from "../text/spans.js";
import { secrecy } from "./names.js";
import { anyOf, groupOf } from "./patterns.js";
import { OPTION_SHAPES, PAIR_SHAPES, PHRASE_SHAPES } from "./phrase-shapes.js";
import { isSecretText, wordAt, type Finder } from "./reading.js";

function finderOf(shapes: RegExp): Finder {
  return (text) => {
    let spans: Span[] | undefined;
    shapes.lastIndex = 0;
    for (let match; (match = shapes.exec(text));) {
      const end = shapes.lastIndex;
      const group = groupOf(match);
      const span: Span = group === undefined ? wordAt(text, end) : [end - group.length, end];
      if (span[0] < span[1]) (spans ??= []).push(span);
      shapes.lastIndex = span[1];
    }
    return spans;
  };
}

export const findPhrases = /* @__PURE__ */ finderOf(/* @__PURE__ */ anyOf(PHRASE_SHAPES, "gi"));
export const findShortOptions = /* @__PURE__ */ finderOf(/* @__PURE__ */ anyOf(OPTION_SHAPES, "g"));

const PAIR = /* @__PURE__ */ anyOf(PAIR_SHAPES, "gi");

export const findPairs: Finder = (text, policy) => {
  let spans: Span[] | undefined;
  PAIR.lastIndex = 0;
  for (let match; (match = PAIR.exec(text));) {
    const level = secrecy(groupOf(match)!, policy);
    if (!level) continue;
    const span = wordAt(text, PAIR.lastIndex);
    if (isSecretText(level, text.slice(span[0], span[1]))) (spans ??= []).push(span);
    PAIR.lastIndex = span[1];
  }
  return spans;
};
