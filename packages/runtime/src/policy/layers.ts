/** Runs a search for values over a text and over what is quoted or encoded in it, so that each part stays well formed. */
import { PERCENT, searchLayer, stringsIn, type Encoding, type Layer } from "../detect/finders/nested-text.js";
import { anyOf } from "../detect/patterns.js";
import { decodeLetter, ENCODED_LETTER } from "../text/percent.js";
import type { Span } from "../text/spans.js";

export type Find = (text: string) => Span[];

/** The scanner hides whole a text that is encoded more often than this. */
const MAX_DEPTH = 20;

/** A form writes a space as `+`. That matters only between the groups of a number, and not in a mailbox. */
const FORM_SPACE = /\+(?<=(?:\d|%29|\+[a-z]{2,4})\+)(?=\d|%28|[a-z]{2,4}[\d+])(?!\d\d:|[^\s&]{0,64}(?:@|%40))/;

/** What a mask keeps is encoded again. A lone surrogate cannot be, and is left out. */
const FORM: Encoding = {
  escape: anyOf([PERCENT.escape, ENCODED_LETTER, FORM_SPACE], "gi"),
  decode: (escape) => (escape === "+" ? " " : decodeLetter(escape)),
  encode: (text) => encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "")),
};
const AS_IT_IS: Encoding = { escape: /(?!)/g, decode: (escape) => escape, encode: (text) => text };

/** A sign that a value may be hidden from a search of the text as it is written. */
const ENCODED = /%[2-7c-e][\da-f]|\\[unrt"/]|\d\+\w/i;

const PARAMETER = /[^\s&="]+/g;
const ELEMENT_TEXT = /(?<=>)[^<>]+(?=<)/g;

function layersOf(text: string): Layer[] {
  const strings = stringsIn(text, true);
  const stretches = (pattern: RegExp, encoding: Encoding): Layer[] =>
    Array.from(text.matchAll(pattern), ({ 0: part, index }) => [index, index + part.length, encoding]);
  const isEncoded = ([start, end]: Layer): boolean => text.slice(start, end).search(FORM.escape) >= 0;
  const others = [
    ...(text.includes("</") ? stretches(ELEMENT_TEXT, AS_IT_IS) : []),
    ...(/[%+]/.test(text) ? stretches(PARAMETER, FORM).filter(isEncoded) : []),
  ];
  // Each character is in one layer at most, which keeps the search linear.
  const isTaken = new Uint8Array(text.length);
  return [...strings, ...others].filter(([start, end]) => {
    const isFree = !isTaken.subarray(start, end).includes(1);
    if (isFree) isTaken.fill(1, start, end);
    return isFree;
  });
}

/** Those of the `candidates` that `isCovered` does not rule out, given which of their characters the `spans` cover. */
function uncovered(spans: readonly Span[], candidates: Span[], isCovered: (covered: Uint8Array) => boolean): Span[] {
  if (spans.length === 0 || candidates.length === 0) return candidates;
  const covered = new Uint8Array(candidates.reduce((length, [, end]) => Math.max(length, end), 0));
  for (const [start, end] of spans) covered.fill(1, start, end);
  return candidates.filter(([start, end]) => !isCovered(covered.subarray(start, end)));
}

/** The `candidates` that touch none of the `spans`. */
export function apartFrom(spans: readonly Span[], candidates: Span[]): Span[] {
  return uncovered(spans, candidates, (covered) => covered.includes(1));
}

/** The `candidates` that reach beyond the `spans`. */
export function beyond(spans: readonly Span[], candidates: Span[]): Span[] {
  return uncovered(spans, candidates, (covered) => !covered.includes(0));
}

/** A value that is found in a layer ends with it, so it takes the place of what was found around it. */
export function findInLayers(text: string, find: Find, depth = 0): Span[] {
  const outer = find(text);
  const mayHaveLayers = ENCODED.test(text) || (outer.length > 0 && /["'<]/.test(text));
  if (!mayHaveLayers || depth > MAX_DEPTH) return outer;
  const inner: Span[] = [];
  for (const layer of layersOf(text)) searchLayer(text, layer, (part) => findInLayers(part, find, depth + 1), inner);
  return inner.concat(apartFrom(inner, outer));
}
