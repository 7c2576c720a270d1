import type { Group, Layout } from "../protocol/printing.js";
import { cut } from "../text/code-points.js";
import { escapeBare, quote } from "../text/escape.js";
import { andMore, MORE_KEY } from "./line.js";

type PairsNode = string | Group<PairsNode>;

/** A space, quote or `=` in a key or bare value would read as the start of another pair. */
function token(text: string): string {
  return /^[^\s"=\\]+$/.test(text) && escapeBare(text) === text ? text : quote(text);
}

/** `name="shop" tags.0="a" retry.max=3` */
export const pairs: Layout<PairsNode, string> = {
  name: "pairs",
  text: quote,
  word: token,
  group: (group) => group,
  finish(root, _title, { maxLength }) {
    let text = "";
    const add = (path: string | undefined, node: PairsNode): void => {
      if (text.length > maxLength) return;
      if (typeof node === "string") {
        text += (text && " ") + (path === undefined ? node : `${token(path)}=${node}`);
        return;
      }
      const { items, keys, more } = node;
      const prefix = path === undefined ? "" : `${path}.`;
      items.forEach((item, index) => add(prefix + (keys?.[index] ?? index), item));
      if (more > 0) add((path ?? "") + MORE_KEY, quote(andMore(more)));
      else if (items.length === 0) add(path, keys ? "{}" : "[]");
    };
    add(undefined, root);
    return cut(text, maxLength);
  },
};
