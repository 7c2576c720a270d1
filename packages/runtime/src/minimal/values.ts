/** For the minimal runtime: the members that are not plainly a string, a number or a boolean, and the objects in them. */
import { alignLabels } from "../layouts/block.js";
import { json } from "../layouts/json.js";
import { joinItems, line, toTitle } from "../layouts/line.js";
import { createContext, giveUp, LINE, type Context, type Setting } from "../print/direct/context.js";
import { generalPath } from "../print/direct/general-path.js";
import { cachedClassOf, writeList, type ValueWriter } from "../print/direct/lists.js";
import { margin, writeObject, writeOutermost } from "../print/direct/objects.js";
import { isText } from "../print/direct/scalars.js";
import { nestOptions, shapeOf, type Shape } from "../print/shape.js";
import { isOfType } from "../print/slot.js";
import { isMarked, type DirectLayout, type Marked, type MinimalPrinting, type Write } from "../protocol/definition.js";
import type { Rule, Title } from "../protocol/printing.js";
import { quote } from "../text/escape.js";
import { remember } from "../values/remember.js";
import { outermostSetting, QUOTED_STARS } from "./print.js";
import { MinimalPrinter, type Objects } from "./printer.js";

/** Puts the members behind their labels, as direct code would. `texts` has one for each, unless it is left out. */
function writeLabelled(context: Context, texts: readonly (string | undefined)[], depth: number): string {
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

/** Whether all the members of a class come from classes that were compiled for the minimal runtime. */
function isMinimal(shape: Shape): boolean {
  return shape.isMinimal && shape.chain.every(({ code, members }) => code?.minimal ?? !members.length);
}

function printerAt(setting: Setting, depth: number, rule: Rule, asMember?: Objects["asMember"]): MinimalPrinter {
  const oneLine = setting.syntax.name === "block" ? { ...setting, syntax: LINE } : setting;
  const inline: Objects["inline"] = (value, at) => writeAnyObject(oneLine, rule, value, at);
  return new MinimalPrinter(setting.syntax.name === "json" ? json : line, setting, depth, { asMember, inline });
}

function printed(printer: MinimalPrinter, text: string | undefined): string | undefined {
  return printer.gaveUp ? giveUp() : text;
}

/** Stands in for direct code, where a class has none or inheritance has changed its members. */
const writeEachMember: Write = (owner, context: Context, depth) =>
  writeLabelled(
    context,
    context.members.map((rule, index) => (rule.skip ? undefined : writeMember(context, index, rule, owner, depth))),
    depth,
  );

function contextOf(shape: Shape, setting: Setting, title: Title | undefined, outermost: boolean): Context {
  const code = { line: writeEachMember, json: writeEachMember, block: writeEachMember, runtime: shape };
  const byMembers = { levels: [{ code, members: shape.members }], title };
  return (
    (shape.direct && createContext({ ...shape.direct, title }, setting, outermost)) ??
    createContext(byMembers, setting, outermost)!
  );
}

function inside(outer: Setting, shape: Shape): Setting {
  const options = nestOptions(outer.options, shape.ownOptions);
  return { ...outer, options, maxString: options.maxStringLength };
}

function titleOf(shape: Shape, setting: Setting, value: object, depth: number): Title | undefined {
  const { template, title, members } = shape;
  // A title never shows a marked object, which could be the one that has the title.
  const printer = template && new MinimalPrinter(line, setting, depth, { inline: () => undefined });
  return printer ? toTitle(template(printer, value, members)) : title;
}

/** The rules of the member that holds an object may hide more of it than its own do. It is then hidden whole. */
function isAllowed({ nested }: Rule, { members }: Shape): boolean {
  return !nested || nested.leaves?.(members) === true;
}

function writeAnyObject(outer: Setting, rule: Rule, value: Marked, depth: number): string | undefined {
  const shape = shapeOf(value);
  if (!isAllowed(rule, shape)) return undefined;
  if (!isMinimal(shape)) return generalPath()?.printPart(value, outer, depth - 1);
  const setting = inside(outer, shape);
  return writeObject(contextOf(shape, setting, titleOf(shape, setting, value, depth), false), value, depth);
}

const VALUES: ValueWriter = {
  contextOf(holder, index, value) {
    const shape = shapeOf(value);
    const isUsual = isMinimal(shape) && !shape.template && isAllowed(holder.members[index]!, shape);
    return isUsual ? contextOf(shape, inside(holder, shape), shape.title, false) : undefined;
  },
  item(holder, index, list, at, depth) {
    const [rule, item] = [holder.members[index]!, list[at]];
    if (isText(item, holder) && !rule.names && isOfType(item, rule)) return quote(item);
    if (isMarked(item)) return writeAnyObject(holder, rule, item, depth + 1) ?? QUOTED_STARS;
    const printer = printerAt(holder, depth, rule);
    return printed(printer, printer.show(item, { names: rule.names, pattern: rule.pattern, type: rule.type }));
  },
};

function writeComposite(context: Context, index: number, value: object, depth: number): string | undefined {
  if (!isMarked(value)) return writeList(VALUES, context, index, value as unknown[], depth);
  const inner = cachedClassOf(VALUES, context, index, value)?.context;
  return inner ? writeObject(inner, value, depth) : writeAnyObject(context, context.members[index]!, value, depth);
}

/** The text behind the member's label, or `undefined` if it is left out. */
function writeMember(context: Context, index: number, rule: Rule, owner: object, depth: number): string | undefined {
  const printer = printerAt(context, depth, rule, (value) => writeComposite(context, index, value, depth + 1));
  const text = printed(printer, printer.slot(owner, context.members[index]!.name, rule));
  const lacksSpace = context.syntax.name === "block" && text !== undefined && !/^[ \n]/.test(text);
  return lacksSpace ? ` ${text}`.trimEnd() : text;
}

/** Reads the member at `index`, and prints it by its rules. */
export function minimalMember(context: Context, index: number, owner: object, depth: number): string {
  return writeMember(context, index, context.members[index]!, owner, depth) ?? giveUp();
}

function printOutermost(value: object, layout: DirectLayout): string | undefined {
  const shape = shapeOf(value as Marked);
  if (!isMinimal(shape)) return generalPath()?.print(value, layout);
  const { options, template } = shape;
  const title = template ? titleOf(shape, outermostSetting(options, layout, true), value, 1) : shape.title;
  const known = template ? undefined : outermostContexts(shape);
  const context = known?.[layout] ?? contextOf(shape, outermostSetting(options, layout, !!title), title, true);
  if (known) known[layout] = context;
  return writeOutermost(context, value);
}

const outermostContexts = remember((_: Shape): Partial<Record<DirectLayout, Context>> => ({}));

/** For a class that has a base, or a member or a title that its direct code does not print by itself. */
export const byMembers: MinimalPrinting = () => printOutermost;
