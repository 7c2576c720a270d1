import { DEFAULT_POLICY, type Mask } from "../detect/policy.js";
import { dateText, numberText } from "../formats/scalar-text.js";
import { describeLength } from "../masks/ends.js";
import { NO_RULE, type Hiding, type Options, type Printer, type Rule } from "../protocol/printing.js";
import { countCodePoints } from "../text/code-points.js";
import { HIDDEN } from "../text/spans.js";
import { isBinary, isDate, isObject, ownText, tagOf } from "../values/kinds.js";
import { formatted } from "./reading.js";

export function redacted(text: string = HIDDEN): Hiding {
  const hide: Hiding = (printer) => printer.string(text);
  hide.unread = true;
  hide.text = text;
  return hide;
}

export function ignored(): Hiding {
  const hide = redacted();
  hide.omits = true;
  return hide;
}

export function plain(): Hiding {
  const show: Hiding = (printer, value, rule) => {
    const options = { ...printer.options, autoMask: false, rules: DEFAULT_POLICY.rules };
    return printer.using(options, () => printer.show(value, rule));
  };
  show.reveals = true;
  return show;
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
function overText(print: <T>(printer: Printer<T>, text: string, rule: Rule) => T): Hiding {
  const hide: Hiding = (printer, raw, rule) => {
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
  hide.mask = bounded;
  return hide;
}

/** Hides with a mask that has to read all of the text. */
export function searched(mask: Mask): Hiding {
  return masked(mask, (options) => options.maxStringLength);
}

export function lengthOnly(): Hiding {
  return overText((printer, text) => {
    const length = countCodePoints(text);
    return printer.word(describeLength(length), { Len: length });
  });
}
