/** The functions whose calls the transformer replaces. Each throws if it was left in place. */
import type { TypePrinter } from "../rules/typed.js";
import type { ClassOptions } from "./class-marker.js";
import { notCompiled } from "./not-compiled.js";
import type { Rules } from "./types.js";

/**
 * Compiles to nothing, and throws if the transformer did not run. JSDoc tags cannot throw, so a project that has no
 * other markers calls this in its entry file.
 * @example assertCompiled();
 */
export const assertCompiled: () => void = notCompiled("assertCompiled");

export type { TypePrinter };

export interface PrinterOptions<T> extends ClassOptions<Extract<T extends unknown ? keyof T : never, string>> {
  rules?: Rules<T>;
}

/**
 * Compiles a printer for an interface, an alias, an inferred type or someone else's class. Only `T`'s members print.
 * @example createPrinter<Card>({ rules: { pin: OutputMask() } }).format(card) // Card(pin="****")
 */
export const createPrinter: <T>(options?: PrinterOptions<T>) => TypePrinter<T> = notCompiled("createPrinter");

/**
 * Compiles to a string with the expression's file, line, source text and masked value.
 * @example dump(db.port) // "src/main.ts:12 db.port = 5432"
 */
export const dump: (expression: unknown) => string = notCompiled("dump");

export type ProtectOptions<T> = Omit<PrinterOptions<T>, "include" | "excludeParents" | "sort" | "keys">;

/**
 * Gives an object the rules of its static type, so that they hold after the type is forgotten, and returns it. For an
 * object that cannot take them, such as a frozen one, it returns a copy that has them.
 * @example export const env = protect(Env.parse(process.env));
 */
export const protect: <T extends object>(value: T, options?: ProtectOptions<T>) => T = notCompiled("protect");
