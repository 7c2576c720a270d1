import { layoutNamed } from "../layouts/names.js";
import { isObject } from "../values/kinds.js";
import { printAny } from "../print/print.js";
import { optionsCompiler, startOptions, type PrintOptions } from "./call-options.js";
import { arranged } from "./arranged.js";
import { filledTitle } from "./call-title.js";

const compile = /* @__PURE__ */ optionsCompiler(true);
const DEFAULTS = /* @__PURE__ */ compile({});

/**
 * Prints anything, as well as can be done without the transformer. Marked objects keep their own rules.
 * @example stringify({ user: "ann", password: "hunter2" }) // {user="ann", password="***"}
 */
export function stringify(value: unknown, options?: PrintOptions): string {
  if (!isObject(options)) return printAny(value, layoutNamed("line"), startOptions(value, DEFAULTS));
  const { title, sort, include, keys } = options;
  const layout = layoutNamed(options.layout ?? options.toStringLayout ?? "line");
  const start = startOptions(value, compile(options));
  const arrangement = { title: title && filledTitle(title, value, start), sort, include, keys };
  return printAny(value, arranged(layout, value, arrangement), start);
}
