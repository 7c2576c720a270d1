/** The steps that the full and the minimal runtime share: reading a value by its rule, and printing a scalar. */
import { handlePromises, readProperty } from "../decide/reading.js";
import { hideCredentials, hideCredentialsInHead } from "../detect/credentials.js";
import type { TextKind } from "../detect/finders/search.js";
import { numberText } from "../formats/scalar-text.js";
import { andMore } from "../layouts/line.js";
import { NO_RULE, type Hiding, type Printer, type Rule } from "../protocol/printing.js";
import { head } from "../text/code-points.js";
import { HIDDEN } from "../text/spans.js";
import { isAncestor, popAncestor, pushAncestor } from "../values/ancestors.js";
import { className } from "../values/kinds.js";

/** What a quote, comma or bracket adds to a value, near enough, in any layout. */
export const PUNCTUATION = 4;

/** Steps into a value, or gives what to print in its place. Each step in must be paired with {@link leave}. */
export function enter<T>(printer: Printer<T>, value: object): T | undefined {
  if (!(printer.levels > 0 && pushAncestor(value)))
    return printer.word(isAncestor(value) ? "[Circular]" : "[MaxDepth]");
  printer.levels--;
  printer.outermost = false;
  return undefined;
}

export function leave(printer: Printer<unknown>): void {
  popAncestor();
  printer.levels++;
}

/** Prints a value that is no object. */
export function printScalar<T>(printer: Printer<T>, value: unknown, rule: Rule): T {
  if (value == null) return printer.word(printer.options.nullAs ?? String(value), null);
  const name = rule.names?.get(value);
  if (name !== undefined) return printer.word(name);
  const patterned = rule.pattern?.(value);
  if (patterned !== undefined) return printer.string(patterned);

  switch (typeof value) {
    case "string":
      return printer.string(printer.scrub(value), rule.bare);
    case "number": {
      const { decimals } = printer.options;
      const text = numberText(value, decimals);
      return printer.word(text, !Number.isFinite(value) ? text : decimals === undefined ? value : Number(text));
    }
    case "boolean":
      return printer.word(String(value), value);
    case "bigint":
      return printer.string(`${value}n`, true);
    case "function":
      return printer.string(`[Function${value.name && `: ${value.name}`}]`, true);
    default:
      return printer.string(printer.scrub(String(value)), true);
  }
}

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

/** What is left of a rule for the value that its formatter gives. */
export function afterFormatting({ bare }: Rule): Rule {
  return bare ? BARE : NO_RULE;
}

const BARE: Rule = { bare: true };

/** The end of a string that has been cut already. */
const NOTE = /\.\.\. and \d{1,10} more$/;

const MAX_NOTE_LENGTH = 23;

function limitOf({ options, room }: Printer<unknown>): number {
  // A few characters always fit, so that `***` is never cut.
  return Math.min(options.maxStringLength, Math.max(room, 16));
}

function fits(text: string, limit: number): boolean {
  if (text.length <= limit || text === HIDDEN) return true;
  return text.length <= limit + MAX_NOTE_LENGTH && text.replace(NOTE, "").length <= limit;
}

export function truncate(printer: Printer<unknown>, text: string): string {
  const limit = limitOf(printer);
  if (fits(text, limit)) return text;
  const shown = head(text, limit);
  return shown + andMore(text.length - shown.length);
}

/**
 * Hides the secrets in a string, and cuts a long one. Cutting it later would be unsafe: hiding shortens the text,
 * which could bring a part that was never searched within the limit.
 */
export function scrub(printer: Printer<unknown>, text: string, textKind?: TextKind): string {
  const limit = limitOf(printer);
  if (fits(text, limit)) return hideCredentials(text, printer.options, textKind);
  const shown = hideCredentialsInHead(text, limit, printer.options, textKind);
  return head(shown, limit) + andMore(text.length - head(text, limit).length);
}
