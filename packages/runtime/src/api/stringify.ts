import { layoutNamed } from "../layouts/names.js";
import { isObject } from "../values/kinds.js";
import { printAny } from "../print/print.js";
import { compileOptions, startOptions, type PrintOptions } from "./call-options.js";
import { arranged } from "./arranged.js";

const DEFAULTS = compileOptions({}, true);

/**
 * Prints anything, as well as can be done without the transformer. Marked objects keep their own rules.
 * @example stringify({ user: "ann", password: "hunter2" }) // {user="ann", password="***"}
 */
export function stringify(value: unknown, options?: PrintOptions): string {
  if (!isObject(options)) return printAny(value, layoutNamed("line"), startOptions(value, DEFAULTS));
  const layout = arranged(layoutNamed(options.layout ?? options.toStringLayout ?? "line"), value, options);
  return printAny(value, layout, startOptions(value, compileOptions(options, true)));
}
