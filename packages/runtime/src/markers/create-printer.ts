import type { TypePrinter } from "../rules/typed.js";
import type { ClassOptions } from "./class-marker.js";
import type { Rules } from "./decorator-types.js";
import { notCompiled } from "./not-compiled.js";

export type { TypePrinter };

export interface PrinterOptions<T> extends ClassOptions<Extract<T extends unknown ? keyof T : never, string>> {
  rules?: Rules<T>;
}

/**
 * Compiles a printer for an interface, an alias, an inferred type or someone else's class. Only `T`'s members print.
 * @example createPrinter<Card>({ rules: { pin: OutputMask() } }).format(card) // Card(pin="****")
 */
export const createPrinter: <T>(options?: PrinterOptions<T>) => TypePrinter<T> =
  /* @__PURE__ */ notCompiled("createPrinter");
