import type { Group, Layout, Title } from "../protocol/printing.js";
import { cut } from "../text/cut.js";
import { escapeBare, escapeKey, quote } from "../text/escape.js";
import { andMore } from "./layout.js";

export function joinItems({ items, keys, more }: Group<string>, separator = ", "): string {
  let text = "";
  for (let index = 0; index < items.length; index++) {
    const key = keys?.[index];
    if (index > 0) text += keys && key === undefined ? " " : separator;
    text += key === undefined ? items[index]! : `${escapeKey(key)}=${items[index]}`;
  }
  return more > 0 ? text + (items.length > 0 ? separator : "") + andMore(more) : text;
}

function wrap(members: string, title: Title | undefined, outermost: boolean): string {
  return title ? `${title.line}${members})` : outermost ? members : `{${members}}`;
}

/** `App(name="shop", tags=["a", "b"], retry={max=3})` */
export const line: Layout<string, string> = {
  name: "line",
  text: quote,
  word: escapeBare,
  group: (group) => (group.keys ? wrap(joinItems(group), group.title, !!group.outermost) : `[${joinItems(group)}]`),
  finish: (node, _title, options) => cut(node, options.maxLength),
};
