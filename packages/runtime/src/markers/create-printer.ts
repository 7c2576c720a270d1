import type { LayoutName } from "../layouts/names.js";
import type { Json } from "../layouts/layout.js";
import type { ClassOptions } from "./class-marker.js";
import type { Rules } from "./decorator-types.js";
import { notCompiled } from "./not-compiled.js";

export interface TypePrinter<T> {
  /** Prints in the `toStringLayout`. */
  format(value: T): string;
  /** Prints in the `layout`, or in the one given. */
  optionsToString(value: T, layout?: LayoutName): string;
  /** A masked, JSON-safe copy. */
  redact(value: T): Json;
}

export interface PrinterOptions<T> extends ClassOptions<Extract<T extends unknown ? keyof T : never, string>> {
  rules?: Rules<T>;
}

/**
 * Compiles a printer for an interface, an alias, an inferred type or someone else's class. Only `T`'s members print.
 * @example createPrinter<Card>({ rules: { pin: OutputMask() } }).format(card) // Card(pin="****")
 */
export const createPrinter: <T>(options?: PrinterOptions<T>) => TypePrinter<T> =
  /* @__PURE__ */ notCompiled("createPrinter");
