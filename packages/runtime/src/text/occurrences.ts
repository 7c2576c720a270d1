import { hideSpans, type Span } from "./spans.js";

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
