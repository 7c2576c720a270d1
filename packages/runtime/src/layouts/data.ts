/** The layouts that give objects in place of text: for JSON, and for Node's console. */
import { edgeInspectHook, inspectHook } from "../protocol/definition.js";
import type { Group, Json, Layout } from "../protocol/printing.js";
import { escapeBare, escapeBeyondJson } from "../text/escape.js";
import { put, tagOf } from "../values/kinds.js";
import { andMore, MORE_KEY } from "./line.js";

/** A group as an array, or as the properties of `target`. */
function assemble<T>({ items, keys, more }: Group<T | string>, target: object = {}): object {
  if (!keys) return more > 0 ? [...items, andMore(more)] : items;
  for (let index = 0; index < keys.length; index++) put(target, keys[index]!, items[index]);
  if (more > 0) put(target, MORE_KEY, andMore(more));
  return target;
}

/** A JSON-safe copy. Escaping is left to whoever serialises it. */
export const data: Layout<Json, Json> = {
  name: "data",
  structured: true,
  text: (value) => value,
  word: (_text, value) => value,
  group: (group) => assemble(group) as Json,
  finish: (node) => node,
};

function unquoted(text: () => string): object {
  return { [inspectHook]: text, [edgeInspectHook]: text };
}

/** A masked copy for Node to inspect, so that depth, colours and line breaks are Node's own. */
export const inspect: Layout<unknown> = {
  name: "inspect",
  structured: true,
  text: escapeBeyondJson,
  word: (text, value) =>
    typeof value !== "string" && text === String(value) ? value : unquoted(() => escapeBare(text)),
  group(group) {
    const name = group.title?.text;
    const keys = (group.keys as string[] | undefined)?.map(escapeBeyondJson);
    const copy = assemble({ ...group, keys }, name ? new { [name]: class {} }[name]!() : {});
    const tag = name ? "" : tagOf(group.source);
    if (tag === "Set" && Array.isArray(copy) && new Set(copy).size === copy.length) return new Set(copy);
    if (tag !== "Map") return copy;
    const map = new Map(group.items.map((item, index) => [group.numbers?.[index] ?? keys![index], item]));
    return group.more > 0 ? map.set(MORE_KEY, andMore(group.more)) : map;
  },
  finish: (node) => node,
};
