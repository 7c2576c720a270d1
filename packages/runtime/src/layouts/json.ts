import type { Layout } from "../protocol/printing.js";
import { quote } from "../text/escape.js";
import { isObject } from "../values/kinds.js";
import { rememberByName } from "../values/remember.js";
import { andMore, MORE_KEY, flatJoin } from "./layout.js";

const labelOf = rememberByName((key) => flatJoin(quote(key), ":"));

/** `{"App":{"name":"shop","tags":["a","b"]}}` */
export const json: Layout<string, string> = {
  name: "json",
  structured: true,
  text: quote,
  word: (_text, value) =>
    typeof value === "string" ? quote(value) : isObject(value) ? JSON.stringify(value) : `${value}`,
  group({ items, keys, more }) {
    let text = "";
    for (let index = 0; index < items.length; index++) {
      if (index > 0) text += ",";
      text += keys ? labelOf(keys[index]!) + items[index] : items[index]!;
    }
    if (more > 0) text += `${text && ","}${keys ? `"${MORE_KEY}":` : ""}"${andMore(more)}"`;
    return keys ? `{${text}}` : `[${text}]`;
  },
  finish: (node, title) => (title ? `${title.json}${node}}` : node),
};
