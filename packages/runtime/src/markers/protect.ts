import type { PrinterOptions } from "./create-printer.js";
import { notCompiled } from "./not-compiled.js";

export type ProtectOptions<T> = Omit<PrinterOptions<T>, "include" | "excludeParents" | "sort" | "keys">;

/**
 * Gives an object the rules of its static type, so that they hold after the type is forgotten, and returns it. For an
 * object that cannot take them, such as a frozen one, it returns a copy that has them.
 * @example export const env = protect(Env.parse(process.env));
 */
export const protect: <T extends object>(value: T, options?: ProtectOptions<T>) => T =
  /* @__PURE__ */ notCompiled("protect");
