import type { Hiding, Printer, Rule } from "../protocol/printing.js";
import { HIDDEN } from "../text/hidden.js";
import { className } from "../values/kinds.js";
import { handlePromises, readProperty } from "./promises.js";

/** Names what was thrown but never quotes it: a message often holds the value. */
export function threw(thrown: unknown): string {
  try {
    return `[threw ${className(thrown)}]`;
  } catch {
    // A revoked proxy was thrown.
    return "[threw Error]";
  }
}

export function isOfType(value: unknown, { type }: Rule): boolean {
  return type === undefined || type.includes(value == null ? "null" : typeof value);
}

const show: Hiding = (printer, value, rule) => printer.show(value, rule);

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
    if (!unread && !isOfType(value, rule)) return printer.string(HIDDEN);
    if (display) return display.print(printer, (inner) => (hide ?? show)(inner, value, rule, owner));
    return hide ? hide(printer, value, rule, owner) : printer.show(value, rule);
  } catch (thrown) {
    return printer.word(threw(thrown));
  }
}
