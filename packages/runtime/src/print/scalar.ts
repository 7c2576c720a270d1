import { numberText } from "../formats/scalar-text.js";
import { NO_RULE, type Printer, type Rule } from "../protocol/printing.js";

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

const BARE: Rule = { bare: true };

/** What is left of a rule for the value that its formatter gives. */
export function afterFormatting({ bare }: Rule): Rule {
  return bare ? BARE : NO_RULE;
}
