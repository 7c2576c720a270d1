import type { Layout } from "../protocol/printing.js";
import { block } from "./block.js";
import { json } from "./json.js";
import { line } from "./line.js";
import { pairs } from "./pairs.js";
import { tree } from "./tree.js";

export type LayoutName = "block" | "line" | "json" | "pairs" | "tree";

export const LAYOUT_NAMES: readonly LayoutName[] = ["block", "line", "json", "pairs", "tree"];

export function layoutNamed(name: string): Layout<unknown, string> {
  switch (name) {
    case "block":
      return block;
    case "line":
      return line;
    case "json":
      return json;
    case "pairs":
      return pairs;
    case "tree":
      return tree;
  }
  throw new TypeError(`tostringer: unknown layout. Use one of ${LAYOUT_NAMES.join(", ")}.`);
}
