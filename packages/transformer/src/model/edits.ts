import type { Code } from "./code.js";
import type { Span } from "./diagnostics.js";

export type Edit = Span &
  (
    | { kind: "remove" }
    /** Of an expression. */
    | { kind: "replace"; code: Code }
    /** Members for the end of a class. */
    | { kind: "append"; code: Code }
  );
