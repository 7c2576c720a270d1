/** Starts a walk. The methods of a class call this if it was compiled for the full runtime. */
import type { BoundCode, DirectCode } from "../protocol/definition.js";
import { NO_RULE, type Layout, type Options, type Printer, type Rule } from "../protocol/printing.js";
import { className } from "../values/kinds.js";
import { contextOfOutermost, LAYOUTS, reserveOf } from "./direct/attempt.js";
import { bind } from "./direct/context.js";
import { offerGeneralPath, type GeneralPath } from "./direct/general-path.js";
import { writeOutermost } from "./direct/objects.js";
import { embedded, walkAt } from "./direct/values.js";
import { printObject } from "./object.js";
import { DEFAULT_OPTIONS, shapeIfMarked, type Shape } from "./shape.js";
import { threw } from "./slot.js";
import { Walk } from "./walk.js";

/**
 * Runs a walk. Direct code's text is overestimated against `maxLength`, so if the walk came near that limit, it runs
 * again without direct code.
 */
function walk<T, Result>(
  layout: Layout<T, Result>,
  options: Options,
  allowsDirect: boolean,
  visit: (printer: Printer<T>) => T,
): Result {
  const printer = new Walk(layout, options);
  printer.allowsDirect = allowsDirect;
  const node = visit(printer);
  if (printer.usedDirect && printer.room <= reserveOf(options)) return walk(layout, options, false, visit);
  return layout.finish(node, printer.title, options);
}

/** Prints any value. */
export function printAny<T, Result>(
  value: unknown,
  layout: Layout<T, Result>,
  options: Options,
  rule: Rule = NO_RULE,
): Result {
  return walk(layout, options, true, (printer) => printer.slot([value], 0, rule)!);
}

function printByRules<T, Result>(
  value: object,
  layout: Layout<T, Result>,
  shape: Shape,
  allowsDirect: boolean,
): Result {
  return walk(layout, shape.options, allowsDirect, (printer) => printObject(printer, value, shape));
}

function printWord<T, Result>(text: string, layout: Layout<T, Result>): Result {
  return walk(layout, DEFAULT_OPTIONS, false, (printer) => printer.word(text));
}

/** Prints an instance of a marked class, within that class's limits. */
export function print<T, Result>(value: object, layout: Layout<T, Result>, known?: Shape): Result {
  try {
    const shape = known ?? shapeIfMarked(value);
    // A generated method can be copied to an object that has no rules.
    if (!shape) return printWord(`[${className(value)}]`, layout);
    const context = contextOfOutermost(shape, layout);
    const text = context ? writeOutermost(context, value) : undefined;
    return (text as Result) ?? printByRules(value, layout, shape, !context);
  } catch (thrown) {
    return printWord(threw(thrown), layout);
  }
}

const GENERAL_PATH: GeneralPath = {
  print: (value, layout) => print(value, LAYOUTS[layout]!),
  printPart: (value, setting, depth) =>
    embedded(walkAt(LAYOUTS[setting.syntax.name]!, setting, depth).slot([value], 0, NO_RULE), setting, depth),
};

/** Every such class uses this, so a bundle has the general path on offer exactly if it has one of them. */
export const printForClass: typeof print = offerGeneralPath(GENERAL_PATH, print);

export const direct: (code: DirectCode) => BoundCode = bind;

/** The writer that an earlier release's output asks for. It never is ready, so the class prints by its rules. */
export function open(owner: object, _build: string, layout: Layout<unknown>, outer?: { handed?: boolean }): object {
  // A copy of that release's runtime passes its own writer, to have the object as a part of another.
  return outer?.handed === true ? outer : { ready: false, fallBack: () => print(owner, layout) };
}
