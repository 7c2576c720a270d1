import { hideSpans, type Span } from "../text/spans.js";
import { applyMask, type Maskable, type Masked } from "./ends.js";

const NO_MATCH = "***Regex no match***!";

/** A private copy that finds every match with its positions, whatever flags and `lastIndex` the original has. */
export function withIndices(regex: RegExp | string): RegExp {
  const { source, flags } = new RegExp(regex);
  return new RegExp(source, flags.replace(/[dgy]/g, "") + "dg");
}

export function regexMask(regex: RegExp | string): (text: string) => string {
  const pattern = withIndices(regex);
  return (text) => {
    const spans: Span[] = [];
    for (const match of text.matchAll(pattern)) {
      const [whole, ...groups] = match.indices!;
      const captured = groups.filter((group) => group !== undefined);
      if (match[0] || captured.some(([start, end]) => start < end)) spans.push(...(captured[0] ? captured : [whole!]));
    }
    return spans.length > 0 ? hideSpans(text, spans) : NO_MATCH;
  };
}

/**
 * Hides every capture group of every match, or the whole match if there is no group. No match shows nothing.
 * @example maskRegex("user=app;pwd=x", /pwd=([^;]+)/) // "user=app;pwd=***"
 */
export function maskRegex<T extends Maskable>(value: T, regex: RegExp | string): Masked<T> {
  return applyMask(value, regexMask(regex));
}
