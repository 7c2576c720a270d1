/** The members of direct code that are not plainly a string, a number or a boolean. */
import { kindOf, type Kind } from "../../decide/kind.js";
import { handleIfMade } from "../../decide/reading.js";
import { hidingOfItem, secret, secretText } from "../../decide/safe-defaults.js";
import { hideCredentials } from "../../detect/credentials.js";
import { UNMARKED } from "../../detect/scanner.js";
import { dateText } from "../../formats/scalar-text.js";
import { afterLabel, type Node } from "../../layouts/block.js";
import { json } from "../../layouts/json.js";
import { flatJoin, line, toTitle } from "../../layouts/line.js";
import type { Member } from "../../protocol/definition.js";
import type { Layout, Printer } from "../../protocol/printing.js";
import { escapeBare, escapeQuoted, quote } from "../../text/escape.js";
import { isObject } from "../../values/kinds.js";
import { rememberByName } from "../../values/remember.js";
import { place, shapeOf } from "../shape.js";
import { printScalar } from "../slot.js";
import { Walk } from "../walk.js";
import { contextAt, LAYOUTS, reserveOf } from "./attempt.js";
import { giveUp, within, type Context, type Setting } from "./context.js";
import { cachedClassOf, writeList, type ValueWriter } from "./lists.js";
import { writeObject } from "./objects.js";
import { isText } from "./scalars.js";

/** A string that no rule hides, searched and escaped. */
export function text(value: string, context: Context): string {
  return within(hideCredentials(value, context.options, UNMARKED, escapeQuoted), context.maxString);
}

/** What a value is, if it is an object. One that a caller's formatter may take is left to the general path. */
function kindHere(value: unknown, { options }: Context): Kind | "scalar" {
  if (!isObject(value)) return "scalar";
  const kind = kindOf(value);
  if (kind === "marked") return kind;
  if (options.foreign) return "instance";
  return kind === "date" ? "scalar" : kind;
}

/** A scalar has nothing inside it, so one walk serves for them all, and has no limit to keep but a string's. */
function scalarPrinter(context: Context): Printer<string> {
  const printer = new Walk(context.syntax.name === "json" ? json : line, context.options);
  printer.room = Infinity;
  return (context.printer = printer);
}

/** An enum's names belong to the rules, so each need be quoted only once. */
const quotedName = /* @__PURE__ */ rememberByName(quote);

function writeScalar(context: Context, rule: Member, value: unknown, owner: object): string {
  const hide = rule.hide ?? rule.auto;
  if (!hide && !rule.names && isText(value, context)) return `"${text(value, context)}"`;
  const name = hide ? undefined : rule.names?.get(value);
  if (name !== undefined) return context.syntax.name === "json" ? quotedName(name) : escapeBare(name);
  if (typeof value === "string") within(value, context.maxString);
  const printer = context.printer ?? scalarPrinter(context);
  if (hide) return hide(printer, value, rule, owner);
  if (!isObject(value)) return printScalar(printer, value, rule);
  // The only object that gets here is a date, which need not be asked again what it is.
  return rule.pattern ? printer.show(value, rule) : printer.word(dateText(value as Date));
}

/** A walk that goes on from where direct code stands. */
export function walkAt(layout: Layout<unknown>, { root, options, syntax }: Setting, depth: number): Walk<unknown> {
  const printer = new Walk(layout, root);
  printer.options = options;
  printer.levels -= depth;
  printer.outermost = false;
  // Only whether there is one matters, for the margins of a block.
  printer.title = syntax.outdent ? undefined : ANY_TITLE;
  return printer;
}

const ANY_TITLE = toTitle("");

/** What a walk printed, as it stands behind a label. */
export function embedded(node: unknown, { root, syntax }: Setting, depth: number): string {
  return syntax.name === "block"
    ? afterLabel(node as Node, root.indent, depth + 1 - (syntax.outdent ?? 0))
    : (node as string);
}

function writeByRule(context: Context, rule: Member, owner: object, depth: number, allowsDirect: boolean): string {
  const { syntax, root, maxText } = context;
  const printer = walkAt(syntax.filter?.layout ?? LAYOUTS[syntax.name]!, context, depth);
  printer.room = reserveOf(root) + maxText;
  printer.allowsDirect = allowsDirect;
  const node = printer.slot(owner, rule.name, rule);
  if (node === undefined || printer.room <= reserveOf(root)) giveUp();
  return syntax.filter ? syntax.filter.write(node, owner, rule) : embedded(node, context, depth);
}

const VALUES: ValueWriter = {
  contextOf({ members, options, syntax, root }, index, value) {
    const shape = shapeOf(value);
    const { hide, auto, nested } = members[index]!;
    const isShown = !hide && (!auto || auto === secret || auto === secretText);
    const isUsual = isShown && !shape.template && !shape.postprocess && (!nested || nested.leaves?.(shape.members));
    return isUsual ? contextAt(place(shape, options), syntax, root) : undefined;
  },
  item(holder, index, list, at) {
    const item = list[at];
    const isShown = kindHere(item, holder) === "scalar" && !hidingOfItem(list, at, list.length, holder.options);
    return isShown ? writeScalar(holder, holder.members[index]!, item, list) : undefined;
  },
};

/**
 * A list of nothing but strings that no rule hides, as most lists are, or else `undefined`. It can hold no cycle, and
 * its quotes and separators can be joined beforehand.
 */
function writeStrings(context: Context, list: readonly unknown[], depth: number): string | undefined {
  const { syntax, options } = context;
  const { length } = list;
  if (length === 0 || length > options.maxItems || depth > context.root.maxDepth) return undefined;
  let written = syntax.name === "block" ? ' ["' : '["';
  for (let at = 0; at < length; at++) {
    const item = list[at];
    if (!isText(item, context) || hidingOfItem(list, at, length, options)) return undefined;
    if (at > 0) written += context.betweenStrings ??= flatJoin('"', syntax.itemSeparator(options), '"');
    written = within(written + text(item, context), context.maxText);
  }
  return written + '"]';
}

function writeAnyList(context: Context, index: number, list: readonly unknown[], depth: number): string | undefined {
  const { hide, auto, names } = context.members[index]!;
  if (hide || auto) return undefined;
  return (names ? undefined : writeStrings(context, list, depth)) ?? writeList(VALUES, context, index, list, depth);
}

function writeOther(context: Context, index: number, owner: object, read: unknown, depth: number): string {
  const rule = context.members[index]!;
  const kind = kindHere(read, context);
  if (kind === "scalar") {
    const written = writeScalar(context, rule, read, owner);
    return context.syntax.name === "block" ? ` ${written}`.trimEnd() : written;
  }
  const written = kind === "list" ? writeAnyList(context, index, read as unknown[], depth + 1) : undefined;
  if (written !== undefined) return written;
  handleIfMade(owner, rule.name, read);
  return writeByRule(context, { ...rule, get: () => read }, owner, depth, kind !== "marked" && kind !== "list");
}

/** The member at `index`, whose value has been read. It has no formatter and no display options. */
export function value(context: Context, index: number, owner: object, read: unknown, depth: number): string {
  const inner = cachedClassOf(VALUES, context, index, read)?.context;
  return (inner && writeObject(inner, read as object, depth + 1)) ?? writeOther(context, index, owner, read, depth);
}

/** Reads the member at `index`, and prints it by the general path. */
export function member(context: Context, index: number, owner: object, depth: number): string {
  return writeByRule(context, context.members[index]!, owner, depth, true);
}
