import { block } from "./block.js";
import { json } from "./json.js";
import type { Layout } from "./layout.js";
import { line } from "./line.js";
import { pairs } from "./pairs.js";
import { tree } from "./tree.js";

export type LayoutName = "block" | "line" | "json" | "pairs" | "tree";

const LAYOUTS = new Map<string, Layout<unknown, string>>([
  ["block", block],
  ["line", line],
  ["json", json],
  ["pairs", pairs],
  ["tree", tree],
]);

export const LAYOUT_NAMES = [...LAYOUTS.keys()] as LayoutName[];

export function layoutNamed(name: string): Layout<unknown, string> {
  const layout = LAYOUTS.get(name);
  if (!layout) throw new TypeError(`tostringer: unknown layout. Use one of ${LAYOUT_NAMES.join(", ")}.`);
  return layout;
}
