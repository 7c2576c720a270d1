import { joinItems } from "../layouts/line.js";
import { alignLabels } from "../layouts/outline.js";
import type { Context } from "../print/direct/context.js";
import { margin } from "../print/direct/rows.js";
import { quote } from "../text/escape.js";

/** Puts the members behind their labels, as direct code would. `texts` has one for each, unless it is left out. */
export function joinMembers(context: Context, texts: readonly (string | undefined)[], depth: number): string {
  const { members, options, syntax } = context;
  const items = texts.filter((text) => text !== undefined);
  const keys = members
    .filter((_, index) => texts[index] !== undefined)
    .map(({ name, label, display }) => (display?.noKey && syntax.name !== "json" ? undefined : (label ?? name)));

  if (syntax.name === "json") return items.map((item, at) => `${quote(keys[at]!)}:${item}`).join();
  if (syntax.name === "line") return joinItems({ items, keys, more: 0 }, options.memberSeparator);
  const rows = alignLabels(keys, options.separator).map((label, at) => (label + items[at]).replace(/^ /, ""));
  return rows.map((row) => margin(context, depth) + row).join("");
}
