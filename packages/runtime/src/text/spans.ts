import { HIDDEN } from "./hidden.js";

/** A stretch of text to hide, and what to put there if not `***`. */
export type Span = [start: number, end: number, replacement?: string];

const QUOTED_HIDDEN = /^(\\*["'])\*{3}\1$/;

/** Replaces the spans, in any order. Those that overlap become one `***`, in quotes if one that has them holds the rest. */
export function hideSpans(text: string, spans: Span[] | undefined): string {
  if (!spans) return text;
  if (spans.length > 1) spans.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  let result = "";
  let copied = 0;
  for (let index = 0; index < spans.length;) {
    const span = spans[index++]!;
    let end = span[1];
    let replacement = span[2];
    for (; index < spans.length && (spans[index]![0] < end || spans[index]![0] === span[0]); index++) {
      if (spans[index]![1] > end || !QUOTED_HIDDEN.test(replacement ?? "")) replacement = HIDDEN;
      end = Math.max(end, spans[index]![1]);
    }
    result += text.slice(copied, span[0]) + (replacement ?? HIDDEN);
    copied = end;
  }
  return result + text.slice(copied);
}
