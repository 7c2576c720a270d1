import type { Span } from "../text/spans.js";
import { isSecretText, QUOTED, scan } from "./assignments.js";
import { secrecy } from "./names.js";
import type { Policy } from "./policy.js";

/** `name: `, with the name perhaps in quotes, and those perhaps escaped. A URL's scheme is not a label. */
const LABEL = /(?<![\w.-])([\w.-]+)(\\?["'])?[ \t]{0,9}:(?!\/\/)[ \t]*/g;
const STACK_POSITION = /\d+:\d+\)?(?:\s|$)/y;
const SCHEME = /\b(?:[Bb]earer[ \t]+|BEARER[ \t]+|Basic[ \t]+(?=[A-Za-z\d+/]*[A-Z\d=][A-Za-z\d+/=]{5}))(\S+)/dg;
const HEADER = /authori[sz]ation|cookie/i;
const LINE_END = /[\r\n]|$/g;
const WORD_END = /\s|$/g;
const JSON_END = /[\s,}]|$/g;

/** The end of the JSON-like array or object that opens at `start`. */
function structureEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length;) {
    const character = text[at]!;
    at = character === '"' || character === "'" ? scan(QUOTED, text, at) : at + 1;
    if ("{[".includes(character)) depth++;
    else if ("}]".includes(character) && --depth === 0) return at;
  }
  return text.length;
}

function valueSpan(text: string, start: number, name: string, inJson: boolean): Span {
  const opener = text.charAt(start);
  const wordEnd = (from: number): number => scan(inJson ? JSON_END : WORD_END, text, from);
  if (opener === "{" || opener === "[") return [start, wordEnd(structureEnd(text, start))];
  if (opener === '"' || opener === "'") {
    const closed = scan(QUOTED, text, start);
    const end = /[,})\]]/.test(text.charAt(closed)) ? closed : wordEnd(closed);
    return [start, end, `${opener}***${opener}`];
  }
  // A header has spaces in its value, and the end of an escaped string cannot be told.
  const toLineEnd = opener === "\\" || (!inJson && HEADER.test(name));
  return [start, toLineEnd ? scan(LINE_END, text, start) : wordEnd(start)];
}

/** The values of `token: x`, `"token": "x"` and `Bearer x`. */
export function labelSpans(text: string, policy: Policy): Span[] {
  const spans: Span[] = policy.autoMask ? [...text.matchAll(SCHEME)].map((match) => match.indices![1]!) : [];
  let covered = 0;
  for (const match of text.matchAll(LABEL)) {
    const name = match[1]!;
    const start = match.index + match[0].length;
    const level = secrecy(name, policy);
    const ruled = policy.rules(name) !== undefined;
    // A label that ends a hidden value still labels what follows it: `token: password: x`.
    if ((!level && !ruled) || start < covered || scan(STACK_POSITION, text, start) > start) continue;
    const span = valueSpan(text, start, name, match[2] !== undefined);
    if (ruled || isSecretText(level, text.slice(start, span[1]))) spans.push(span);
    covered = span[1];
  }
  return spans;
}
