/** What a call does with the instances of unmarked classes. */
import { data, define } from "../layouts/data.js";
import { printInstance, printWithGetters } from "../print/instances/fields.js";
import { print } from "../print/print.js";
import { isMarked, shapeOf } from "../print/shape.js";
import { printValue } from "../print/value.js";
import type { Marked } from "../protocol/definition.js";
import type { Opener, Options } from "../protocol/printing.js";
import { HIDDEN } from "../text/hidden.js";

/** A class, and what to print in place of its instances. */
export type ClassFormatter = readonly [
  type: abstract new (...parameters: never) => unknown,
  format: (value: never) => unknown,
];

export interface InstanceOptions {
  /** The first one whose class matches is used. A marked object takes only one for a marked class, and is given to it masked. */
  formatters?: Iterable<ClassFormatter>;
  /**
   * Walk the fields of instances of unmarked classes. If it is not set, `stringify` does so except inside a marked
   * object, and `redact` does not.
   */
  instances?: boolean;
  /** Walk those instances, and read their public getters too. A getter may start work, such as a query. */
  getters?: boolean;
}

/** A copy of a marked object on which its methods still work, with each member that has a rule as it would print. */
function maskedClone(value: Marked): object {
  const { chain, members } = shapeOf(value);
  const printed = print(value, data) as Record<string, unknown>;
  const clone: object = Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors({ ...value }));
  for (const name of chain.flatMap(({ hidden = [] }) => hidden)) if (name in value) define(clone, name, HIDDEN, true);
  for (const { name, label = name, hide, auto, format, nested } of members) {
    if (hide ?? auto ?? format ?? nested) define(clone, name, printed[label] ?? HIDDEN, true);
  }
  return clone;
}

function formatting(
  formatters: readonly ClassFormatter[],
  otherwise: Opener | undefined,
  slot: "foreign" | "forMarked" = "foreign",
): Opener | undefined {
  if (formatters.length === 0) return otherwise;
  return (printer, value, rule) => {
    const format = formatters.find(([type]) => value instanceof type)?.[1];
    if (!format) return otherwise?.(printer, value, rule);
    const result = format((isMarked(value) ? maskedClone(value) : value) as never);
    // A formatter is not applied to its own result, which may be of the same class.
    const others = formatters.filter((formatter) => formatter[1] !== format);
    const options = { ...printer.options, [slot]: formatting(others, otherwise, slot) };
    // The rules of the declared type also apply to the formatter's result.
    return printer.using(options, () => printValue(printer, result, { nested: rule.nested }));
  };
}

export function instanceOpeners(
  { formatters = [], instances, getters }: InstanceOptions,
  walksByDefault: boolean,
): Pick<Options, "foreign" | "foreignInMarked" | "forMarked"> {
  const all = [...formatters];
  const asked = getters ? printWithGetters : instances ? printInstance : undefined;
  return {
    foreign: formatting(all, asked ?? ((instances ?? walksByDefault) ? printInstance : undefined)),
    foreignInMarked: formatting(all, asked),
    forMarked: formatting(
      all.filter(([type]) => isMarked(type.prototype)),
      undefined,
      "forMarked",
    ),
  };
}
