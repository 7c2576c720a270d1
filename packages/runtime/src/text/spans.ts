import { HIDDEN } from "./hidden.js";

/** A stretch of text to hide, and what to put there if not `***`. */
export type Span = [start: number, end: number, replacement?: string];

/**
 * Scanners all read the original text and their findings are merged here, so that one of them can never destroy
 * the delimiter that another one needs.
 */
export function hideSpans(text: string, spans: Span[]): string {
  spans.sort((a, b) => a[0] - b[0]);
  let result = "";
  let copied = 0;
  for (let index = 0; index < spans.length;) {
    const span = spans[index++]!;
    let [, end, replacement] = span;
    for (let next; (next = spans[index]) && (next[0] < end || next[0] === span[0]); index++) {
      end = Math.max(end, next[1]);
      replacement = HIDDEN;
    }
    result += text.slice(copied, span[0]) + (replacement ?? HIDDEN);
    copied = end;
  }
  return result + text.slice(copied);
}
