/** A marked error's message and stack often repeat the very values that its members hide. */
import type { Marked } from "../protocol/definition.js";
import { hideSpans, type Span } from "../text/spans.js";
import { hiddenTexts } from "./hidden-values.js";

/** A value this short is taken out only where it stands as a word, or little of the text would be left. */
const SHORT = 3;

function isWordAt(text: string, start: number, end: number): boolean {
  return !/\w/.test(text.charAt(start - 1) + text.charAt(end));
}

/** Gives what takes an error's hidden values out of a text. */
export function withoutHiddenValues(error: Marked): (text: string) => string {
  const secrets = hiddenTexts(error);
  return (text) => {
    const spans: Span[] = [];
    for (const secret of secrets) {
      for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) {
        const end = at + secret.length;
        if (secret.length > SHORT || isWordAt(text, at, end)) spans.push([at, end]);
      }
    }
    return hideSpans(text, spans);
  };
}
