import type { Span } from "../text/spans.js";
import { secrecy, Secrecy } from "./names.js";
import type { Policy } from "./policy.js";

/** The delimiter before a name, the name, and `=`. Only after `;` may the name have spaces, as in ADO.NET. */
const ASSIGNMENT = /(?:(;)\s?([a-z][\w .-]{0,63})|(^|[^\w.%[\]-])([\w.%[\]-]+)["']?)[ \t]{0,9}(?==)/gi;

/** A quoted value, with doubled and backslash escapes. One that never closes runs to the end. */
export const QUOTED = /"(?:[^"\\]|\\[^]?|"")*"?|'(?:[^'\\]|\\[^]?|'')*'?/y;

/** A quoted or braced value in which the closer is escaped by doubling it, and a backslash is only itself. */
const DOUBLED = /"(?:[^"]|"")*"?|'(?:[^']|'')*'?|\{(?:[^}]|\}\})*\}?/y;

/** An unquoted value may hold its own delimiter, so it ends only where the next assignment starts. */
const AFTER_QUOTES = /[\s;&,)]|$/g;
const IN_LIST = /;(?=\s?[a-z][\w .-]{0,63}=|\s?$)|[\r\n]|$/gi;
const IN_QUERY = /&(?=[\w.%[\]-]{1,64}=)|[\r\n]|$/g;
const IN_COMMAS = /,(?=\s?[\w.-]{1,64}=)|[\r\n]|$/g;
const IN_WORDS = /(?<!\\)[ \t](?=[\w.-]{1,64} ?=)|[\r\n]|$/g;
const IN_PROSE = /(?<!\\)\s|$/g;

/** The end of what `pattern` matches at `start`, if it is sticky, or else the start of its next match. */
export function scan(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  return !match ? start : pattern.sticky ? pattern.lastIndex : match.index;
}

/** Whether the text under a name is to be hidden: booleans are not, nor numbers under a name like `tokenTtl`. */
export function isSecretText(level: Secrecy, text: string): boolean {
  return (
    !!level &&
    !/^(?:true|false|null|undefined|"\*\*\*"|),?$/i.test(text) &&
    (level === Secrecy.All || !/^\d+,?$/.test(text))
  );
}

/** The values of `name=value` under secret names. With `whole`, the text is one setting string and not prose. */
export function assignmentSpans(text: string, policy: Policy, { whole = false } = {}): Span[] {
  const spans: Span[] = [];
  const listed = /;\s?[a-z][\w .-]{0,63}=/i.test(text);
  let covered = 0;
  for (const match of text.matchAll(ASSIGNMENT)) {
    const name = match[2] ?? match[4]!;
    const level = secrecy(name, policy);
    const mask = policy.rules(name);
    if (!level && !mask) continue;

    const equals = match.index + match[0].length;
    // After `name= ` the next assignment may follow, but after `name = ` only the value.
    const spaced = /[ \t]$/.test(match[0]);
    const start = scan(spaced ? /[ \t]*/y : /[ \t]*(?=[^\s=]*(?:[^\w=]|$))/y, text, equals + 1);
    // Inside a hidden value, only a quote can reach beyond it. Skipping the rest keeps the scan linear.
    if (start < covered && !/["']/.test(text.charAt(start))) continue;

    const before = match[1] ?? match[3]!;
    // Which way of escaping the driver uses cannot be told, so the longer reading counts.
    const quoted = Math.max(scan(QUOTED, text, start), scan(DOUBLED, text, start));
    if (quoted < covered) continue;
    const delimiter = /[?&#]/.test(before) ? IN_QUERY : before === "," ? IN_COMMAS : listed ? IN_LIST : IN_WORDS;
    let end = quoted > start && !whole ? scan(AFTER_QUOTES, text, quoted) : scan(delimiter, text, quoted);
    const inProse = !whole && before && delimiter !== IN_LIST && quoted === start;
    if (inProse) end = start + scan(IN_PROSE, text.slice(start, end), 0);

    const value = text.slice(start, end);
    if (mask) spans.push([start, end, String(mask(value, policy))]);
    else if (isSecretText(level, value)) spans.push([start, end]);
    covered = Math.max(covered, end);
  }
  return spans;
}
