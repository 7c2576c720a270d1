import type { Layout } from "../protocol/printing.js";
import { block, tree } from "./block.js";
import { json, prettyJson } from "./json.js";
import { line } from "./line.js";
import { pairs } from "./pairs.js";

export type LayoutName = "block" | "line" | "json" | "prettyJson" | "pairs" | "tree";

const LAYOUTS: Record<LayoutName, Layout<unknown, string>> = { block, line, json, prettyJson, pairs, tree };

export const LAYOUT_NAMES = /* @__PURE__ */ Object.keys(LAYOUTS) as readonly LayoutName[];

const NAMED = /* @__PURE__ */ Object.entries(LAYOUTS);

/** It runs for each object that is printed, and to compare so few names is quicker than to look one up in a map. */
export function layoutNamed(name: string): Layout<unknown, string> {
  const layout = NAMED.find((entry) => entry[0] === name)?.[1];
  if (layout) return layout;
  throw new TypeError(`tostringer: unknown layout. Use one of ${LAYOUT_NAMES.join(", ")}.`);
}
