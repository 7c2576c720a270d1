/** Finds the tokens of token-shapes.ts. Their pattern is slow, so it runs only where a word is long enough for one. */
import type { Span } from "../../text/spans.js";
import { asciiTable, groupOf, next } from "../patterns.js";
import { TOKEN } from "./token-shapes.js";

/** Every token has a word of this length, by the rule of their table. */
export const MIN_TOKEN_LENGTH = 20;

export const IN_WORD = asciiTable(/[\w-]/);
const SPACE = / /g;

/** Where the next long word starts, or -1. Each stretch is read from its end, so most characters are passed over. */
export function nextLongWord(text: string, from: number): number {
  for (let start = from; start + MIN_TOKEN_LENGTH <= text.length;) {
    let at = start + MIN_TOKEN_LENGTH - 1;
    for (let code; at >= start && (code = text.charCodeAt(at)) < 128 && IN_WORD[code] === 1;) at--;
    if (at < start) return start;
    start = at + 1;
  }
  return -1;
}

/** A hash or a UUID is a long word, but no token. */
const HEXADECIMAL = /^[\da-f-]*$/i;

export function findTokens(text: string): Span[] | undefined {
  let spans: Span[] | undefined;
  for (let at = 0; (at = nextLongWord(text, at)) >= 0;) {
    const start = text.lastIndexOf(" ", at) + 1;
    at = next(SPACE, text, at);
    const stretch = text.slice(start, at);
    if (HEXADECIMAL.test(stretch)) continue;
    TOKEN.lastIndex = 0;
    for (let match; (match = TOKEN.exec(stretch));) {
      const end = start + TOKEN.lastIndex;
      (spans ??= []).push([end - groupOf(match)!.length, end]);
    }
  }
  return spans;
}
