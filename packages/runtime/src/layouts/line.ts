import type { Group, Layout } from "../protocol/printing.js";
import { cut } from "../text/cut.js";
import { escapeBare, escapeKey, quote } from "../text/escape.js";
import { andMore } from "./layout.js";

export function joinItems({ items, keys, more }: Group<string>, separator: string): string {
  let text = "";
  for (let index = 0; index < items.length; index++) {
    const key = keys?.[index];
    if (index > 0) text += keys && key === undefined ? " " : separator;
    text += key === undefined ? items[index]! : `${escapeKey(key)}=${items[index]}`;
  }
  return more > 0 ? text + (items.length > 0 ? separator : "") + andMore(more) : text;
}

export function enclose(group: Group<string>, separator: string): string {
  const text = joinItems(group, separator);
  if (!group.keys) return `[${text}]`;
  return group.title ? `${group.title.text}(${text})` : group.outermost ? text : `{${text}}`;
}

/** `App(name="shop", tags=["a", "b"], retry={max=3})` */
export const line: Layout<string, string> = {
  name: "line",
  text: quote,
  word: escapeBare,
  group: (group) => enclose(group, group.keys ? group.options.memberSeparator : group.options.itemSeparator),
  finish: (node, _title, options) => cut(node, options.maxLength),
};
