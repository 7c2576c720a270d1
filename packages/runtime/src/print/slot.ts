import { NO_RULE, type Hiding, type Printer, type Rule } from "../protocol/printing.js";
import { className } from "../values/kinds.js";
import { formatted, handlePromises, readProperty } from "./promises.js";
import { printValue } from "./value.js";

const BARE: Rule = { bare: true };

/** Names what was thrown but never quotes it: a message often holds the value. */
export function printThrown<T>(printer: Printer<T>, thrown: unknown): T {
  let name = "Error";
  try {
    name = className(thrown);
  } catch {
    // A revoked proxy was thrown.
  }
  return printer.word(`[threw ${name}]`);
}

export function printShown<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  if (!rule.format || value == null) return printValue(printer, value, rule);
  return printValue(printer, formatted(value, rule), rule.bare ? BARE : NO_RULE);
}

export function printSlot<T>(
  printer: Printer<T>,
  owner: object,
  key: string | number,
  rule: Rule,
  hide: Hiding | undefined = rule.hide ?? rule.auto,
): T | undefined {
  try {
    if (hide?.omits) return undefined;
    const { display, get } = rule;
    const unread = hide?.unread && !display?.when;
    const value = unread ? null : get ? get(owner) : readProperty(owner, key);
    if ((value === undefined && rule.optional) || (display?.when && !handlePromises(display.when(value, owner))))
      return undefined;
    if (display) return display.print(printer, (inner) => (hide ?? printShown)(inner, value, rule, owner));
    return hide ? hide(printer, value, rule, owner) : printShown(printer, value, rule);
  } catch (thrown) {
    return printThrown(printer, thrown);
  }
}
