import { closest, distance } from "fastest-levenshtein";
import { cached } from "../../model/collections.js";
import { MARKERS } from "../../model/marker-names.js";

export interface TagName {
  /** The marker that is meant. */
  marker: string;
  exact: boolean;
}

const MAX_TYPOS = 2;
const CANDIDATE = /@([A-Za-z]{7,30})\b/g;
const judged = new Map<string, TagName | undefined>();

function judge(word: string): TagName | undefined {
  const capitalised = word[0]!.toUpperCase() + word.slice(1);
  if (MARKERS.includes(capitalised)) return { marker: capitalised, exact: true };
  const near = MARKERS.find((marker) => distance(marker.toLowerCase(), word.toLowerCase()) <= MAX_TYPOS);
  const marker = near ?? (/^Output[A-Z]/.test(word) ? closest(word, MARKERS) : undefined);
  return marker === undefined ? undefined : { marker, exact: false };
}

/** The marker that the word after an `@` names, or nearly names. */
export function tagName(word: string): TagName | undefined {
  return cached(judged, word, () => judge(word));
}

/** The positions of everything that looks like a marker, found without parsing. */
export function* tagCandidates(text: string): Generator<number> {
  for (const match of text.matchAll(CANDIDATE)) if (tagName(match[1]!)) yield match.index;
}
