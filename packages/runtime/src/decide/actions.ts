/** The actions that markers compile to, and `decide`, which says which action applies to a value. */
import { SHOWING_ALL, type Mask, type Policy } from "../detect/policy.js";
import { dateText, numberText } from "../formats/scalar-text.js";
import { describeLength } from "../masks/ends.js";
import {
  NO_RULE,
  type Action,
  type Choice,
  type Hiding,
  type HidingFlags,
  type Nested,
  type Options,
  type Printer,
  type PrintHidden,
  type Rule,
} from "../protocol/printing.js";
import { countCodePoints } from "../text/code-points.js";
import { HIDDEN } from "../text/spans.js";
import { isBinary, isDate, isObject, ownText, tagOf } from "../values/kinds.js";
import { formatted } from "./reading.js";

const hiding: (print: PrintHidden, action: Action & HidingFlags) => Hiding = Object.assign;

/** The action for one value, or `undefined` if it is shown. It is never one that has yet to choose. */
export function decide(
  value: unknown,
  hide: Hiding | undefined,
  policy: Policy,
  rule: Rule = NO_RULE,
  owner?: object,
): Hiding | undefined {
  return hide?.op === "choose" ? decide(value, hide.choose(value, policy, rule, owner), policy, rule, owner) : hide;
}

/** Whether a marker hides the value. */
export function hidesValue(rule: Rule | undefined): boolean {
  return rule?.hide !== undefined && !rule.hide.reveals;
}

/** What hides the value, be it a marker or a safe default. */
export function hidingOf({ hide, auto }: Rule): Hiding | undefined {
  return hide?.reveals ? undefined : (hide ?? auto);
}

/** The rule for the value under a key, among those for the inside of its owner. */
export function ruleUnder(key: string, nested: Nested | undefined): Rule {
  return nested?.entry?.(key) ?? NO_RULE;
}

export function choosing(choose: Choice): Hiding {
  return hiding(
    (printer, value, rule, owner) => {
      const chosen = choose(value, printer.options, rule, owner);
      return chosen ? chosen(printer, value, rule, owner) : printer.show(value, rule);
    },
    { op: "choose", choose },
  );
}

export function redacted(text: string = HIDDEN): Hiding {
  return hiding((printer) => printer.string(text), { op: "text", text, unread: true });
}

export const ALL_STARS = redacted();

export function ignored(): Hiding {
  return hiding(redacted(), { op: "omit", omits: true });
}

export function plain(): Hiding {
  const show: PrintHidden = (printer, value, rule) =>
    printer.using({ ...printer.options, ...SHOWING_ALL }, () => printer.show(value, rule));
  return hiding(show, { op: "reveal", reveals: true });
}

/** A longer string is not even counted. */
export const MAX_COUNTED = 1_000_000;

/** The text that a mask works on. A boolean has none, since its length would give it away. */
function textOf(value: unknown, rule: Rule, options: Options): string | undefined {
  const text = rule.names?.get(value) ?? rule.pattern?.(value);
  if (text !== undefined) return text;
  if (typeof value === "string" || typeof value === "bigint") return String(value);
  if (typeof value === "number") return numberText(value, options.decimals);
  if (isDate(value)) return dateText(value);
  return isObject(value) && !isBinary(value) ? ownText(value) : undefined;
}

/** Formats a value, then hands its text, or that of each of its items, to `print`. */
function overText(print: <T>(printer: Printer<T>, text: string, rule: Rule) => T): PrintHidden {
  const hide: PrintHidden = (printer, raw, rule) => {
    const value = formatted(raw, rule);
    if (value == null) return printer.show(value, NO_RULE);
    if (Array.isArray(value)) return printer.items(value, value.length, rule, hide);
    if (isObject(value) && tagOf(value) === "Set") {
      return printer.items(value as Set<unknown>, (value as Set<unknown>).size, rule, hide);
    }
    const text = textOf(value, rule, printer.options);
    return text === undefined ? printer.string(HIDDEN) : print(printer, text, rule);
  };
  return hide;
}

/** Hides with a mask that only counts and cuts. */
export function masked(mask: Mask, limit: (options: Options) => number = () => MAX_COUNTED): Hiding {
  const bounded: Mask = (text, options) => (text.length > limit(options as Options) ? HIDDEN : mask(text, options));
  const hide = overText((printer, text, rule) => {
    const shown = bounded(text, printer.options);
    return shown === null ? printer.word("null", null) : printer.string(shown, rule.bare);
  });
  return hiding(hide, { op: "mask", mask: bounded });
}

/** Hides with a mask that has to read all of the text. */
export function searched(mask: Mask): Hiding {
  return masked(mask, (options) => options.maxStringLength);
}

export function lengthOnly(): Hiding {
  const hide = overText((printer, text) => {
    const length = countCodePoints(text);
    return printer.word(describeLength(length), { Len: length });
  });
  return hiding(hide, { op: "length" });
}
