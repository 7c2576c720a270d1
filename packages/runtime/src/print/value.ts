import { agreedText, keysInJson, kindOf, type Kind } from "../decide/kind.js";
import { formatted } from "../decide/reading.js";
import { withoutOwnSecrets } from "../decide/safe-defaults.js";
import { FREE_TEXT } from "../detect/scanner.js";
import { dateText } from "../formats/scalar-text.js";
import type { Marked } from "../protocol/definition.js";
import { NO_RULE, type Printer, type Rule } from "../protocol/printing.js";
import { className, describeBinary, isObject, isPlain, ownText } from "../values/kinds.js";
import { printEntries, printList, printRecord } from "./collections.js";
import { printObject } from "./object.js";
import { shapeOf } from "./shape.js";
import { afterFormatting, printScalar, scrub } from "./slot.js";

/** Prints a value by what it is at run time, whatever it was declared to be. */
export function printValue<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  if (!isObject(value)) return printScalar(printer, value, rule);
  const patterned = rule.pattern?.(value);
  if (patterned !== undefined) return printer.string(patterned);
  const kind = kindOf(value);
  const custom = printer.options[kind === "marked" ? "forMarked" : "foreign"]?.(printer, value, rule);
  return custom !== undefined ? custom : printByKind(printer, value, kind, rule);
}

/** Applies the rule's formatter, and prints the result. */
export function printShown<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  if (!rule.format || value == null) return printValue(printer, value, rule);
  return printValue(printer, formatted(value, rule), afterFormatting(rule));
}

const MESSAGE: Rule = {
  auto: (printer, text, rule, error) =>
    printFreeText(printer, typeof text === "string" ? withoutOwnSecrets(text, error!, printer.options) : text, rule),
};

/** The rule for an error's own properties. */
export const ERROR_PARTS: Rule = { nested: { entry: (key) => (key === "message" ? MESSAGE : NO_RULE) } };

/** For text that other code wrote, such as a message or what a `toString` says: it may spell out any secret. */
export function printFreeText<T>(printer: Printer<T>, text: unknown, rule: Rule): T {
  return typeof text === "string"
    ? printer.string(scrub(printer, text, FREE_TEXT), rule.bare)
    : printer.show(text, NO_RULE);
}

/** An object that is not opened prints its own text, or else the name of its class. */
function printClosed<T>(printer: Printer<T>, value: object, text: string | undefined, rule: Rule): T {
  return text === undefined ? printer.word(`[${className(value)}]`) : printFreeText(printer, text, rule);
}

/** For the kinds that a declared type or a marker may have rules for. */
function printUnlessOpened<T>(printer: Printer<T>, value: object, kind: Kind, rule: Rule): T {
  switch (kind) {
    case "marked":
      return printObject(printer, value, shapeOf(value as Marked));
    case "record":
      return printRecord(printer, value, rule);
    case "error":
      return printRecord(printer, value, ERROR_PARTS, ["name", "message"]);
    case "thenable":
      // The text of a query that has yet to run is its statement, with the values and without their names.
      return printClosed(printer, value, undefined, rule);
    case "url":
    case "entries":
      return printClosed(printer, value, ownText(value), rule);
    case "boxed":
      return printClosed(printer, value, agreedText(value), rule);
    default: {
      const keys = isPlain(value) ? keysInJson(value) : [];
      if (keys.length > 0) return printRecord(printer, value, rule, keys);
      const text = agreedText(value);
      return printClosed(printer, value, text && withoutOwnSecrets(text, value, printer.options), rule);
    }
  }
}

function printByKind<T>(printer: Printer<T>, value: object, kind: Kind, rule: Rule): T {
  switch (kind) {
    case "list":
      return printList(printer, value as unknown[], (value as unknown[]).length, rule);
    case "set":
      return printList(printer, value as Set<unknown>, (value as Set<unknown>).size, rule);
    case "map":
      return printEntries(printer, value as Map<unknown, unknown>, (value as Map<unknown, unknown>).size, rule);
    case "date":
      return printer.word(dateText(value as Date));
    case "binary":
      return printer.word(describeBinary(value));
    default:
      return rule.nested?.open?.(printer, value, rule) ?? printUnlessOpened(printer, value, kind, rule);
  }
}
