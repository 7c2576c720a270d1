import { KEY_STYLES, keyStyle } from "../formats/key-styles.js";
import { escapeBare, quote } from "../text/escape.js";
import type { ClassOptions } from "../markers/class-marker.js";
import type { Options } from "../protocol/printing.js";
import { compilePolicy, type PolicyOptions } from "../masks/policy-options.js";
import { shapeIfMarked } from "../print/shape.js";
import { printForeign } from "../print/foreign.js";
import { DEFAULT_OPTIONS } from "../print/options.js";
import { printValue } from "../print/value.js";

/** A class, and what to print in place of its instances. */
export type ClassFormatter = readonly [
  type: abstract new (...parameters: never) => unknown,
  format: (value: never) => unknown,
];

export interface PrintOptions extends ClassOptions, PolicyOptions {
  /** The first one whose class matches is used. Marked classes keep their own rules. */
  formatters?: Iterable<ClassFormatter>;
  /** Walk the fields of instances of unmarked classes. Default: `true` for `stringify`, `false` for `redact`. */
  instances?: boolean;
}

const LIMITS = ["maxDepth", "maxItems", "maxStringLength", "maxLength", "decimals"] as const;

/** Options of the build are known too, so that one shared file can serve the build and these calls. */
const KNOWN = new Set([
  ...LIMITS,
  ..."title layout toStringLayout indent separator sort excludeParents include keys nullAs toJSON inspect".split(" "),
  ..."autoMask revealShort secretNames formats rules formatters instances strict logging $schema".split(" "),
]);

function reject(problem: string): never {
  throw new TypeError(`tostringer: ${problem}`);
}

function foreignHook(formatters: readonly ClassFormatter[], instances: boolean): Options["foreign"] {
  const otherwise = instances ? printForeign : undefined;
  if (formatters.length === 0) return otherwise;
  return (printer, value, rule) => {
    const format = formatters.find(([type]) => value instanceof type)?.[1];
    if (!format) return otherwise?.(printer, value, rule);
    const result = format(value as never);
    // A formatter is not applied to its own result, which may be of the same class.
    const others = formatters.filter((formatter) => formatter[1] !== format);
    const options = { ...printer.options, foreign: foreignHook(others, instances) };
    return printer.using(options, () => printValue(printer, result, { nested: rule.nested }));
  };
}

/** Checks a caller's options. Those that are not given stay unset. */
export function compileOptions(given: PrintOptions, walksInstances: boolean): Partial<Options> {
  const unknown = Object.keys(given).find((name) => !KNOWN.has(name));
  if (unknown !== undefined) reject(`unknown option ${quote(unknown)}. Use one of ${[...KNOWN].join(", ")}.`);
  if (given.keys && !KEY_STYLES.includes(given.keys)) reject(`keys must be one of ${KEY_STYLES.join(", ")}.`);

  const options: Partial<Options> = compilePolicy(given);
  for (const name of LIMITS) {
    const limit = given[name];
    if (limit === undefined) continue;
    if (typeof limit !== "number" || !(limit >= 0)) reject(`${name} must be a number, 0 or more.`);
    options[name] = limit;
  }
  if (options.decimals! > 100) reject("decimals must be 100 or less.");
  for (const name of ["indent", "separator", "nullAs"] as const) {
    const text = given[name];
    if (text !== undefined) options[name] = name === "indent" && /^\t+$/.test(text) ? text : escapeBare(text);
  }
  options.rename = given.keys && keyStyle(given.keys);
  const formatters = [...(given.formatters ?? [])];
  options.foreign = foreignHook(formatters, given.instances ?? walksInstances);
  options.foreignInMarked = foreignHook(formatters, given.instances === true);
  return options;
}

/** Successive calls mostly ask for the same options. */
let last: { base: Options; given: Partial<Options>; merged: Options } | undefined;

/** The options to start with. A marked value brings its own limits, unless the caller gives others. */
export function startOptions(value: unknown, given: Partial<Options> | undefined): Options {
  let base = DEFAULT_OPTIONS;
  try {
    base = shapeIfMarked(value)?.options ?? base;
  } catch {
    // Printing meets the same fault, and says so.
  }
  if (!given) return base;
  if (last?.base !== base || last.given !== given) last = { base, given, merged: { ...base, ...given } };
  return last.merged;
}
