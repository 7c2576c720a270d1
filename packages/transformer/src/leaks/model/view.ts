/** What a log shows of a value: which part is read from it, and how that part is printed. */
import type * as ts from "typescript";

export interface Printer {
  /**
   * `text` is `String()`. `inspect` calls the generated hook, `json` calls `toJSON`, and `raw` calls neither. `masked`
   * is the runtime's own printing. `none` prints nothing: the value itself is looked for.
   */
  kind: "text" | "inspect" | "json" | "raw" | "masked" | "none";
  /** It was told how deep to go, as by the `depth` option of `util.inspect`. */
  hasOwnDepth?: boolean;
  /** Whether it hides what is under a key, at any depth. */
  censors?: (key: string) => boolean;
  /** It was compiled with the types of what it prints, as a marked class's printing is, so plain types keep their rules. */
  knowsTypes?: boolean;
  /** Nothing is known of how it prints, so it is not followed deeper than the console would be. */
  isAssumed?: boolean;
  /** It looks for any way in which a member could be set, so a write under a computed key counts for every key. */
  takesAnyKey?: boolean;
  /** The logger that prints, if one does. */
  logger?: ts.Expression;
}

export interface View {
  printer: Printer;
  /** The value is not printed itself: `key` is read from it, and `rest` is the view of what that gives. */
  read?: { key: string; rest: View };
  /** Keys that are removed or replaced on the way to the log. */
  without: readonly string[];
}

/** An item of a list, or the value under a key that is not known. */
export const ITEM = "[]";
/** Every own value, as `Object.values` reads them. */
export const VALUES = "[values]";
/** Every own value with its key, as a spread reads them. */
export const FIELDS = "[fields]";

/** A view without this key is that of a value which is known to be no error. */
export const ERROR_ONLY = "stack";

const NO_KEYS: readonly string[] = [];

export function printed(printer: Printer | Printer["kind"]): View {
  return { printer: typeof printer === "string" ? { kind: printer } : printer, read: undefined, without: NO_KEYS };
}

/** The console and `util.inspect` print `[Object]` for what is more than three objects deep. */
export function stopsEarly({ kind, hasOwnDepth, isAssumed }: Printer): boolean {
  return (kind === "inspect" && !hasOwnDepth) || isAssumed === true;
}

export function reading(key: string, rest: View): View {
  return { printer: rest.printer, read: { key, rest }, without: NO_KEYS };
}

export function omitting(keys: readonly string[], view: View): View {
  const { printer, read, without } = view;
  return keys.length === 0 ? view : { printer, read, without: [...new Set([...without, ...keys])] };
}

/** The same part of a value, printed in another way. */
export function printedWith(printer: Printer, { read, without }: View): View {
  return omitting(without, read ? reading(read.key, printedWith(printer, read.rest)) : printed(printer));
}

/** The view of what lies under some keys, each inside the last. */
export function readingPath(keys: readonly string[], view: View): View {
  return keys.reduceRight((rest, key) => reading(key, rest), view);
}

function isIndex(key: string): boolean {
  return key === ITEM || /^\d+$/.test(key);
}

/** The view of an object's property, if the log shows it. */
export function into({ printer, read, without }: View, key: string): View | undefined {
  if (without.includes(key)) return undefined;
  if (!read && (printer.kind === "text" || printer.kind === "none")) return undefined;
  if (!read || read.key === FIELDS) return printer.censors?.(key) ? undefined : (read?.rest ?? printed(printer));
  const eitherUnknown = key === ITEM ? isIndex(read.key) : read.key === ITEM && isIndex(key);
  return read.key === VALUES || read.key === key || eitherUnknown ? read.rest : undefined;
}

/** The view of a list's item. Unlike an object, a list shows what it holds in its text. */
export function intoItem(view: View, index: string = ITEM): View | undefined {
  return !view.read && view.printer.kind === "text" ? view : into(view, index);
}

/**
 * The view of an object whose fields are copied into the viewed one. Its own `toJSON` and inspect hook are not copied,
 * so only its fields count.
 */
export function copiedFrom(view: View): View | undefined {
  if (view.read) return view;
  return into(view, ITEM) && omitting(view.without, reading(FIELDS, printed(view.printer)));
}

/** Whether a string's characters are shown, and not only its length. */
export function showsText({ printer, read }: View): boolean {
  if (!read) return printer.kind !== "none";
  return (isIndex(read.key) || read.key === VALUES || read.key === FIELDS) && showsText(read.rest);
}

/** Whether a part is read by its name, and not as one of many. */
export function readsByName({ read }: View): boolean {
  return !!read && !isIndex(read.key) && read.key !== VALUES && read.key !== FIELDS;
}

/** The innermost key that a view reads. */
export function lastKey({ read }: View): string | undefined {
  return read && (lastKey(read.rest) ?? read.key);
}

export function depthOf({ read }: View): number {
  return read ? 1 + depthOf(read.rest) : 0;
}

/** Views with the same id show the same. */
export function idOf({ printer, read, without }: View): string {
  const traits = `${printer.censors ? "*" : ""}${printer.hasOwnDepth ? "+" : ""}${printer.isAssumed ? "?" : ""}`;
  const shown = read ? `${read.key}.${idOf(read.rest)}` : printer.kind + traits;
  return `${without.join()}/${shown}`;
}

/** Whether two views have the same id. Most differ in a key, which is quicker to compare than to spell out. */
export function isSameView(a: View, b: View): boolean {
  if (a === b) return true;
  if (a.read?.key !== b.read?.key || a.without.length !== b.without.length) return false;
  if (a.without.some((key, index) => key !== b.without[index])) return false;
  return a.read ? isSameView(a.read.rest, b.read!.rest) : idOf(a) === idOf(b);
}
