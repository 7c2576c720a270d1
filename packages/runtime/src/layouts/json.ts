/** The JSON layouts, on one line and on several. */
import type { Layout } from "../protocol/printing.js";
import { quote } from "../text/escape.js";
import { isObject } from "../values/kinds.js";
import { rememberByName } from "../values/remember.js";
import { andMore, flatJoin, MORE_KEY } from "./line.js";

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

/** An array or object as its brackets and what stands between them, each part behind its key. */
type Tree = string | { brackets: string; parts: [key: string, value: Tree][] };

function spell(tree: Tree, margin: string, indent: string): string {
  if (typeof tree === "string") return tree;
  const { brackets, parts } = tree;
  if (parts.length === 0) return brackets;
  const lines = parts.map(
    ([key, value]) => margin + indent + key + (key && indent && " ") + spell(value, margin + indent, indent),
  );
  return brackets[0] + lines.join() + margin + brackets[1];
}

/** The `json` layout, broken into lines as `JSON.stringify` does it. */
export const prettyJson: Layout<Tree, string> = {
  name: "json",
  structured: true,
  indented: true,
  text: quote,
  word: (text, value) =>
    isObject(value)
      ? { brackets: "{}", parts: Object.entries(value).map(([key, inner]) => [`${quote(key)}:`, `${inner}`]) }
      : json.word(text, value),
  group({ items, keys, more }) {
    const parts = items.map((item, index): [string, Tree] => [keys ? `${quote(keys[index]!)}:` : "", item]);
    if (more > 0) parts.push([keys ? `"${MORE_KEY}":` : "", quote(andMore(more))]);
    return { brackets: keys ? "{}" : "[]", parts };
  },
  finish: (tree, title, { indent }) =>
    spell(title ? { brackets: "{}", parts: [[title.json.slice(1), tree]] } : tree, indent && "\n", indent),
};
