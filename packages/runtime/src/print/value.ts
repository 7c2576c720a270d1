import { FREE_TEXT } from "../detect/scanner.js";
import { dateText } from "../formats/scalar-text.js";
import { NO_RULE, type Printer, type Rule } from "../protocol/printing.js";
import { className, isBinary, isError, isObject, isPlain, isThenable, ownText, tagOf } from "../values/kinds.js";
import { printEntries, printList, printRecord } from "./collections.js";
import { printObject } from "./object.js";
import { formatted } from "./promises.js";
import { afterFormatting, printScalar } from "./scalar.js";
import { shapeIfMarked } from "./shape.js";
import { scrub } from "./strings.js";

/** Prints a value by what it is at run time, whatever it was declared to be. */
export function printValue<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  if (!isObject(value)) return printScalar(printer, value, rule);
  const patterned = rule.pattern?.(value);
  if (patterned !== undefined) return printer.string(patterned);
  return printMarked(printer, value, rule) ?? printUnmarked(printer, value, rule);
}

/** The same after the rule's formatter. */
export function printShown<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  if (!rule.format || value == null) return printValue(printer, value, rule);
  return printValue(printer, formatted(value, rule), afterFormatting(rule));
}

const MESSAGE: Rule = { auto: printFreeText };

/** The rule for an error's own properties. */
export const ERROR_PARTS: Rule = { nested: { entry: (key) => (key === "message" ? MESSAGE : NO_RULE) } };

/** For text that other code wrote, such as a message or what a `toString` says: it may spell out any secret. */
export function printFreeText<T>(printer: Printer<T>, text: unknown, rule: Rule): T {
  return typeof text === "string"
    ? printer.string(scrub(printer, text, FREE_TEXT), rule.bare)
    : printer.show(text, NO_RULE);
}

function printMarked<T>(printer: Printer<T>, value: object, rule: Rule): T | undefined {
  const shape = shapeIfMarked(value);
  if (!shape) return undefined;
  return rule.nested?.open?.(printer, value, rule) ?? printObject(printer, value, shape);
}

function printUnmarked<T>(printer: Printer<T>, value: object, rule: Rule): T {
  const { nested } = rule;
  const custom = printer.options.foreign?.(printer, value, rule);
  if (custom !== undefined) return custom;
  if (Array.isArray(value)) return printList(printer, value, value.length, rule);

  const plain = isPlain(value);
  if (!plain) {
    const tag = tagOf(value);
    if (tag === "Date") return printer.word(dateText(value as Date));
    if (tag === "Set") return printList(printer, value as Set<unknown>, (value as Set<unknown>).size, rule);
    if (tag === "Map")
      return printEntries(printer, value as Map<unknown, unknown>, (value as Map<unknown, unknown>).size, rule);
    if (isBinary(value)) return printer.word(`${className(value)}(${value.length ?? value.byteLength})`);
  }
  const opened = nested?.open?.(printer, value, rule);
  if (opened !== undefined) return opened;
  if (plain) return printRecord(printer, value, rule);
  if (isError(value)) return printRecord(printer, value, ERROR_PARTS, ["name", "message"]);

  // The text of a query that has yet to run is its statement, with the values and without their names.
  const text = isThenable(value) ? undefined : ownText(value);
  return text === undefined ? printer.word(`[${className(value)}]`) : printFreeText(printer, text, rule);
}
