/** The lists of direct code. */
import { andMore, flatJoin } from "../../layouts/line.js";
import { describe, describerOf, isMarked, type Marked } from "../../protocol/definition.js";
import { popAncestor, pushAncestor } from "../../values/ancestors.js";
import { within, type CachedClass, type Context } from "./context.js";
import { enterAndWrite, margin } from "./objects.js";

/** What the full and the minimal runtime do differently with the values in the member at `index`. */
export interface ValueWriter {
  /** The context of a marked object, if its rules there are those that its code was compiled from. */
  contextOf(holder: Context, index: number, value: Marked): Context | undefined;
  /** An item that no direct code has written, as it would stand behind a label, or `undefined` to decline the list. */
  item(holder: Context, index: number, list: readonly unknown[], at: number, depth: number): string | undefined;
}

function cacheClass(values: ValueWriter, holder: Context, index: number, value: Marked): CachedClass {
  const context = values.contextOf(holder, index, value);
  const betweenItems = context
    ? flatJoin(context.close, holder.syntax.itemSeparator(holder.options), context.open)
    : "";
  return (holder.cached[index] = { describe: value[describe], context, betweenItems, headings: [] });
}

/**
 * An inline cache: a member mostly holds objects of one class, so the last class is kept. Returns `undefined` unless
 * the value is a marked object.
 */
export function cachedClassOf(
  values: ValueWriter,
  holder: Context,
  index: number,
  value: unknown,
): CachedClass | undefined {
  const describer = describerOf(value);
  if (typeof describer !== "function" || holder.syntax.filter?.applies(value as Marked)) return undefined;
  const last = holder.cached[index];
  return last?.describe === describer ? last : cacheClass(values, holder, index, value as Marked);
}

type ListWriter = (
  values: ValueWriter,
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
  /** The class of the item before, if that item still lacks its closing bracket. */
  let unclosed: CachedClass | undefined;
  for (let at = 0; at < count; at++) {
    const cached = cachedClassOf(values, holder, index, list[at]);
    const members = cached?.context && enterAndWrite(cached.context, list[at] as object, depth + 1);
    if (members !== undefined && cached === unclosed) {
      text = within(text + cached!.betweenItems + members, holder.maxText);
      continue;
    }
    const written =
      members === undefined ? values.item(holder, index, list, at, depth) : cached!.context!.open + members;
    if (written === undefined) return undefined;
    text = within(text + (unclosed?.context!.close ?? "") + (at > 0 ? separator : "") + written, holder.maxText);
    unclosed = members === undefined ? undefined : cached;
  }
  text += unclosed?.context!.close ?? "";
  if (count === list.length) return `${text}]`;
  const note = andMore(list.length - count);
  return `${text}${count > 0 ? separator : ""}${holder.syntax.name === "json" ? `"${note}"` : note}]`;
};

/** An object's title moves in front of its index. */
function itemRow(start: string, at: number, written: string | undefined): string | undefined {
  if (written === undefined) return undefined;
  const [head] = written.split("\n", 1) as [string];
  if (head === written) return `${start}[${at}]: ${written}`.trimEnd();
  return `${start}${head.slice(1, -1)}[${at}]:${written.slice(head.length)}`;
}

/** A row with the count, then one for each item. */
const inRows: ListWriter = (values, holder, index, list, count, depth) => {
  const start = margin(holder, depth);
  let text = `${start}Count: ${list.length}`;
  for (let at = 0; at < count; at++) {
    const cached = cachedClassOf(values, holder, index, list[at]);
    const members = cached?.context && enterAndWrite(cached.context, list[at] as object, depth + 1);
    const row = members ?? itemRow(start, at, values.item(holder, index, list, at, depth));
    if (row === undefined) return undefined;
    if (members)
      text += (cached.headings[depth] ??= [])[at] ??= flatJoin(start, cached.context!.title?.text ?? "", `[${at}]:`);
    text = within(text + row, holder.maxText);
  }
  return count === list.length ? text : text + start + andMore(list.length - count);
};

function holdsMarked(list: readonly unknown[], count: number): boolean {
  for (let at = 0; at < count; at++) if (isMarked(list[at])) return true;
  return false;
}

/** The list in the member at `index`, or `undefined` if direct code cannot print all of it. */
export function writeList(
  values: ValueWriter,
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
