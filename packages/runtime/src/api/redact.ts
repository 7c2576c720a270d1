import { data } from "../layouts/data.js";
import type { Json } from "../protocol/printing.js";
import { isObject } from "../values/kinds.js";
import { printAny } from "../print/print.js";
import { arranged } from "./arranged.js";
import { optionsCompiler, startOptions, type PrintOptions } from "./call-options.js";

const compile = /* @__PURE__ */ optionsCompiler(false);

/**
 * A masked, JSON-safe copy of anything, for structured loggers and HTTP replies.
 * @example redact({ user: "ann", password: "hunter2" }) // { user: "ann", password: "***" }
 */
export function redact(value: unknown, options?: PrintOptions): Json {
  if (!isObject(options)) return printAny(value, data, startOptions(value, undefined));
  return printAny(value, arranged(data, value, options), startOptions(value, compile(options)));
}
