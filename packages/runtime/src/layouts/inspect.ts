import type { Layout } from "../protocol/printing.js";
import { edgeInspectHook, inspectHook } from "../protocol/symbols.js";
import { escapeBare, escapeBeyondJson } from "../text/escape.js";
import { tagOf } from "../values/kinds.js";
import { assemble } from "./data.js";
import { andMore, MORE_KEY } from "./layout.js";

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
    const keys = group.keys?.map((key) => escapeBeyondJson(key!));
    const copy = assemble({ ...group, keys }, name ? new { [name]: class {} }[name]!() : {});
    const tag = name ? "" : tagOf(group.source);
    if (tag === "Set" && Array.isArray(copy) && new Set(copy).size === copy.length) return new Set(copy);
    if (tag !== "Map") return copy;
    const map = new Map(group.items.map((item, index) => [group.numbers?.[index] ?? keys![index], item]));
    return group.more > 0 ? map.set(MORE_KEY, andMore(group.more)) : map;
  },
  finish: (node) => node,
};
