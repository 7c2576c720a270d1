/** Replaces stretches of a text with stars. */

/** What stands for a hidden value when even its length stays secret. */
export const HIDDEN = "***";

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

function isWordAt(text: string, start: number, end: number): boolean {
  return !/\w/.test(text.charAt(start - 1) + text.charAt(end));
}

/** Every place where a value stands in a text. With `asWord`, those inside a longer word are passed over. */
export function spansOf(value: string, text: string, asWord: boolean): Span[] {
  const spans: Span[] = [];
  for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + 1)) {
    if (!asWord || isWordAt(text, at, at + value.length)) spans.push([at, at + value.length]);
  }
  return spans;
}

/** A value this short is hidden only where it stands as a word, or little of the text would be left. */
const SHORT = 3;

export function hideOccurrences(text: string, values: readonly string[]): string {
  return hideSpans(
    text,
    values.flatMap((value) => spansOf(value, text, value.length <= SHORT)),
  );
}
