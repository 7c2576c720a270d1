import type { Code } from "./code.js";
import type { Span } from "./diagnostics.js";

export type Edit = Span &
  (
    | { kind: "remove" }
    /** Statements for the top of the file, which refer to none of its names. The span is empty. */
    | { kind: "prepend"; code: Code }
    /** Of an expression, or of a shorthand property's value. */
    | { kind: "replace"; code: Code }
    /** Members for the end of a class. */
    | { kind: "append"; code: Code }
  );
