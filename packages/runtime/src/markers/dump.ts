import { notCompiled } from "./not-compiled.js";

/**
 * Compiles to a string with the expression's file, line, source text and masked value.
 * @example dump(db.port) // "src/main.ts:12 db.port = 5432"
 */
export const dump: (expression: unknown) => string = /* @__PURE__ */ notCompiled("dump");
