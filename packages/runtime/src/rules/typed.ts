/** The rules that come from outside a class: those of `OutputProperties` and of `createPrinter`. */
import { ruleUnder } from "../decide/actions.js";
import { derived } from "../decide/safe-defaults.js";
import { block } from "../layouts/block.js";
import { data } from "../layouts/data.js";
import { line, toTitle } from "../layouts/line.js";
import { layoutNamed, type LayoutName } from "../layouts/names.js";
import { printRecord } from "../print/collections.js";
import { printObject } from "../print/object.js";
import { printAny } from "../print/print.js";
import { DEFAULT_OPTIONS, link, shapeIfMarked, shapeOf, type Shape } from "../print/shape.js";
import { isMarked, type Definition } from "../protocol/definition.js";
import type { Json, Layout, Nested, Opener, Options, Rule } from "../protocol/printing.js";
import { className, isError, isPlain, ownText, tagOf } from "../values/kinds.js";
import { remember } from "../values/remember.js";
import { printUnmarkedInstance } from "./declared.js";
import { FROM_OUTSIDE, join, overlay, ownPartOf, refining } from "./join.js";

function byKey(rules: ReadonlyMap<string, Rule>, deeper: Rule, direct: boolean): Nested {
  const overlaid = remember((shape: Shape) => overlay(shape, rules));
  const nested: Nested = {
    entry: (key) => rules.get(key) ?? deeper,
    open(printer, value, rule) {
      if (isMarked(value)) return printObject(printer, value, overlaid(shapeOf(value)));
      if (isPlain(value)) return undefined;
      const named = [...rules.keys()].filter((key) => key in value);
      const own = isError(value) ? ["name", "message"] : Object.keys(value);
      if (named.length === 0 && (!direct || own.length === 0)) return undefined;
      return printRecord(printer, value, rule, [...new Set([...own, ...named])], toTitle(className(value)));
    },
  };
  return refining(nested, overlaid);
}

/**
 * Rules for the properties of a value. A record of such values looks just like one of them, so the rules also
 * follow the keys that they do not name, less those that reveal.
 */
export function properties(entries: readonly (readonly [string, Rule])[]): Nested {
  const deeper: Rule = {};
  deeper.nested = byKey(new Map(entries.filter(([, rule]) => !rule.hide?.reveals)), deeper, false);
  return byKey(new Map(entries), deeper, true);
}

/** Whether a marked class would print an instance by its text or its name, so that a printer must too. */
function staysClosed(value: object, { members }: Definition, plainOnly: boolean): boolean {
  if (isPlain(value)) return false;
  // A union may hold a URL or an error beside the object type.
  if (plainOnly || isError(value) || /^(?:URL|RegExp)$/.test(tagOf(value))) return true;
  return !members.some(({ hide }) => hide) && ownText(value) !== undefined;
}

interface TypeOpener {
  open: Opener;
  refine(shape: Shape): Shape;
}

function typeOpener(type: Definition, plainOnly: boolean): TypeOpener {
  const asDeclared = link([type]);
  const rules = new Map(type.members.map((member) => [member.name, member]));
  const guarded = type.members.filter(({ auto }) => auto === derived).map(({ name }) => name);
  const asRoot = remember((own: Shape) => overlay(own, rules, type));
  const asPart = remember((own: Shape) => overlay(own, rules));
  /** The marked object that holds the value has its own rules for what is inside it. */
  const asHeld = remember((holder: Nested) => {
    const members = type.members.map((member) => join(ruleUnder(member.name, holder), member, FROM_OUTSIDE));
    return link([{ ...type, members, code: undefined }]);
  });
  const open: Opener = (printer, value, rule) => {
    const own = shapeIfMarked(value);
    if (own) return printObject(printer, value, (printer.outermost ? asRoot : asPart)(own));
    const holder = ownPartOf(rule);
    const shape = holder ? asHeld(holder) : asDeclared;
    if (printer.outermost || !staysClosed(value, type, plainOnly)) return printObject(printer, value, shape);
    if (guarded.length === 0) return undefined;
    return printUnmarkedInstance(printer, value, [...rules.keys()], guarded, () => printObject(printer, value, shape));
  };
  return { open, refine: asPart };
}

/**
 * The rules of an object type. `define` is called lazily, since types may refer to each other. With `plainOnly`,
 * instances of classes are not opened; it is set for a nested type that has no rules.
 */
export function typed(define: () => Definition, plainOnly = false): Nested {
  let known: TypeOpener | undefined;
  const opened = (): TypeOpener => (known ??= typeOpener(define(), plainOnly));
  const open: Opener = (printer, value, rule) => opened().open(printer, value, rule);
  return refining({ open }, (shape) => opened().refine(shape));
}

/** A map or record whose values have a known type. */
export function entries(rule: Rule, nested?: Nested): Nested {
  return { ...nested, entry: () => rule };
}

export interface TypePrinter<T> {
  /** Prints in the `toStringLayout`. */
  format(value: T): string;
  /** Prints in the `layout`, or in the one given. */
  optionsToString(value: T, layout?: LayoutName): string;
  /** A masked, JSON-safe copy. */
  redact(value: T): Json;
}

export interface PrinterDefinition {
  build: string;
  root: Rule;
  options?: Partial<Options>;
  layout?: Layout<unknown, string>;
  toStringLayout?: Layout<unknown, string>;
}

export function printer(definition: PrinterDefinition): TypePrinter<unknown> {
  const { root, layout = block, toStringLayout = line } = definition;
  const options = { ...DEFAULT_OPTIONS, ...definition.options };
  return {
    format: (value) => printAny(value, toStringLayout, options, root),
    optionsToString: (value, name) =>
      printAny(value, typeof name === "string" ? layoutNamed(name) : layout, options, root),
    redact: (value) => printAny(value, data, options, root),
  };
}
