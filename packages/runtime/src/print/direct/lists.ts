/** The lists of direct code. */
import { andMore } from "../../layouts/layout.js";
import type { Marked } from "../../protocol/definition.js";
import { describe } from "../../protocol/symbols.js";
import { popAncestor, pushAncestor } from "../../values/ancestors.js";
import { isMarked } from "../shape.js";
import { within, type Context } from "./context.js";
import { enterAndWrite, writeObject } from "./objects.js";
import { margin } from "./rows.js";

/** What the full and the minimal runtime do differently with the values in the member at `index`. */
export interface Values {
  /** The context of a marked object, if its rules there are those that its code was compiled from. */
  contextOf(holder: Context, index: number, value: Marked): Context | undefined;
  /** An item that no direct code has written, as it would stand behind a label, or `undefined` to decline the list. */
  item(holder: Context, index: number, list: readonly unknown[], at: number, depth: number): string | undefined;
}

/** A member mostly holds objects of one class, so the last context is kept. */
export function heldContext(values: Values, holder: Context, index: number, value: Marked): Context | undefined {
  if (holder.syntax.filter?.applies(value)) return undefined;
  const last = holder.held[index];
  if (last?.describe === value[describe]) return last.context;
  const context = values.contextOf(holder, index, value);
  holder.held[index] = { describe: value[describe], context };
  return context;
}

type ListWriter = (
  values: Values,
  holder: Context,
  index: number,
  list: readonly unknown[],
  count: number,
  depth: number,
) => string | undefined;

/** `["a", Db(port=1)]` */
const inBrackets: ListWriter = (values, holder, index, list, count, depth) => {
  const separator = holder.syntax.itemSeparator(holder.options);
  let text = holder.syntax.name === "block" ? " [" : "[";
  for (let at = 0; at < count; at++) {
    const item = list[at];
    const context = isMarked(item) ? heldContext(values, holder, index, item) : undefined;
    const written =
      (context && writeObject(context, item as object, depth + 1)) ?? values.item(holder, index, list, at, depth);
    if (written === undefined) return undefined;
    text = within(at > 0 ? text + separator + written : text + written, holder.maxText);
  }
  if (count === list.length) return `${text}]`;
  const note = andMore(list.length - count);
  return `${text}${count > 0 ? separator : ""}${holder.syntax.name === "json" ? `"${note}"` : note}]`;
};

/** An object's title moves in front of its index. */
function itemRow(at: number, written: string | undefined): string | undefined {
  if (written === undefined) return undefined;
  const [head] = written.split("\n", 1) as [string];
  return head === written
    ? `[${at}]: ${written}`.trimEnd()
    : `${head.slice(1, -1)}[${at}]:${written.slice(head.length)}`;
}

/** A row with the count, then one for each item. */
const inRows: ListWriter = (values, holder, index, list, count, depth) => {
  const start = margin(holder, depth);
  let text = `${start}Count: ${list.length}`;
  for (let at = 0; at < count; at++) {
    const item = list[at];
    const context = isMarked(item) ? heldContext(values, holder, index, item) : undefined;
    const members = context && enterAndWrite(context, item as object, depth + 1);
    const row = members
      ? `${context.title?.text ?? ""}[${at}]:${members}`
      : itemRow(at, values.item(holder, index, list, at, depth));
    if (row === undefined) return undefined;
    text = within(text + start + row, holder.maxText);
  }
  return count === list.length ? text : text + start + andMore(list.length - count);
};

function holdsMarked(list: readonly unknown[], count: number): boolean {
  for (let at = 0; at < count; at++) if (isMarked(list[at])) return true;
  return false;
}

/** The list in the member at `index`, or `undefined` if direct code cannot print all of it. */
export function writeList(
  values: Values,
  holder: Context,
  index: number,
  list: readonly unknown[],
  depth: number,
): string | undefined {
  if (depth > holder.root.maxDepth || !pushAncestor(list)) return undefined;
  try {
    const count = Math.min(list.length, holder.options.maxItems);
    const write = holder.syntax.name === "block" && holdsMarked(list, count) ? inRows : inBrackets;
    return write(values, holder, index, list, count, depth);
  } finally {
    popAncestor();
  }
}
