import type { Directness } from "../protocol/direct.js";
import { NO_RULE, type Layout, type Options, type Printer, type Rule } from "../protocol/printing.js";
import { className } from "../values/kinds.js";
import { printObject } from "./object.js";
import { DEFAULT_OPTIONS } from "./options.js";
import { shapeIfMarked, type Shape } from "./shape.js";
import { printThrown } from "./slot.js";
import { Walk } from "./walk.js";

/** Prints any value. */
export function printAny<T, Result>(
  value: unknown,
  layout: Layout<T, Result>,
  options: Options,
  rule: Rule = NO_RULE,
): Result {
  const printer = new Walk(layout, options);
  return layout.finish(printer.slot([value], 0, rule)!, printer.title, options);
}

/** Prints an instance of a marked class, within that class's limits. */
export function print<T, Result>(value: object, layout: Layout<T, Result>, shape?: Shape, direct?: Directness): Result {
  let printer: Printer<T> | undefined;
  let node: T;
  try {
    shape ??= shapeIfMarked(value);
    printer = new Walk(layout, shape?.options ?? DEFAULT_OPTIONS, direct);
    // A generated method can be copied to an object that has no rules.
    node = shape ? printObject(printer, value, shape) : printer.word(`[${className(value)}]`);
  } catch (thrown) {
    printer ??= new Walk(layout, DEFAULT_OPTIONS);
    node = printThrown(printer, thrown);
  }
  return layout.finish(node, printer.title, printer.options);
}
