/** What a call does with the instances of unmarked classes. */
import { printForeign, printWithGetters } from "../print/foreign.js";
import { printValue } from "../print/value.js";
import type { Opener, Options } from "../protocol/printing.js";

/** A class, and what to print in place of its instances. */
export type ClassFormatter = readonly [
  type: abstract new (...parameters: never) => unknown,
  format: (value: never) => unknown,
];

export interface InstanceOptions {
  /** The first one whose class matches is used. Marked classes keep their own rules. */
  formatters?: Iterable<ClassFormatter>;
  /**
   * Walk the fields of instances of unmarked classes. If it is not set, `stringify` does so except inside a marked
   * object, and `redact` does not.
   */
  instances?: boolean;
  /** Walk those instances, and read their public getters too. A getter may start work, such as a query. */
  getters?: boolean;
}

function formatting(formatters: readonly ClassFormatter[], otherwise: Opener | undefined): Opener | undefined {
  if (formatters.length === 0) return otherwise;
  return (printer, value, rule) => {
    const format = formatters.find(([type]) => value instanceof type)?.[1];
    if (!format) return otherwise?.(printer, value, rule);
    const result = format(value as never);
    // A formatter is not applied to its own result, which may be of the same class.
    const others = formatters.filter((formatter) => formatter[1] !== format);
    const options = { ...printer.options, foreign: formatting(others, otherwise) };
    // The rules of the declared type still hold for what stands in for the value.
    return printer.using(options, () => printValue(printer, result, { nested: rule.nested }));
  };
}

export function instanceOpeners(
  { formatters = [], instances, getters }: InstanceOptions,
  walksByDefault: boolean,
): Pick<Options, "foreign" | "foreignInMarked"> {
  const all = [...formatters];
  const asked = getters ? printWithGetters : instances ? printForeign : undefined;
  return {
    foreign: formatting(all, asked ?? ((instances ?? walksByDefault) ? printForeign : undefined)),
    foreignInMarked: formatting(all, asked),
  };
}
