/** The line layout, and what every layout spells as it does. */
import type { Group, Layout, Title } from "../protocol/printing.js";
import { cut } from "../text/code-points.js";
import { escapeBare, escapeKey, quote } from "../text/escape.js";
import { rememberByName } from "../values/remember.js";

/**
 * Joins pieces into one flat string. With `+`, V8 would keep a rope, which every result that holds it would copy piece
 * by piece.
 */
export function flatJoin(...pieces: string[]): string {
  return pieces.join("");
}

export function toTitle(raw: string): Title {
  const text = escapeBare(raw);
  return { text, line: flatJoin(text, "("), block: flatJoin(" ", text, ":"), json: flatJoin("{", quote(raw), ":") };
}

export function andMore(count: number): string {
  return `... and ${count} more`;
}

/** The key of the note that a limit leaves in a record. */
export const MORE_KEY = "...";

/** The one row of a block whose object prints no member. */
export const NO_MEMBERS = "No properties to display";

const labelOf = rememberByName((key) => flatJoin(escapeKey(key), "="));

export function joinItems(
  { items, keys, more }: Pick<Group<string>, "items" | "keys" | "more">,
  separator: string,
): string {
  let text = "";
  for (let index = 0; index < items.length; index++) {
    const key = keys?.[index];
    if (index > 0) text += keys && key === undefined ? " " : separator;
    text += key === undefined ? items[index]! : labelOf(key) + items[index];
  }
  return more > 0 ? text + (items.length > 0 ? separator : "") + andMore(more) : text;
}

/** The brackets around the members of an object. */
export function bracket(members: string, title: Title | undefined, outermost?: boolean): string {
  if (title) return `${title.line}${members})`;
  return outermost ? members : `{${members}}`;
}

export function enclose(group: Group<string>, separator: string): string {
  const text = joinItems(group, separator);
  return group.keys ? bracket(text, group.title, group.outermost) : `[${text}]`;
}

/** `App(name="shop", tags=["a", "b"], retry={max=3})` */
export const line: Layout<string, string> = {
  name: "line",
  text: quote,
  word: escapeBare,
  group: (group) => enclose(group, group.keys ? group.options.memberSeparator : group.options.itemSeparator),
  finish: (node, _title, options) => cut(node, options.maxLength),
};
