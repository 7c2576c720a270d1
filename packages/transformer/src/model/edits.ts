import type { Code } from "./code.js";
import type { Span } from "./diagnostics.js";

export type Edit = Span &
  (
    | { kind: "remove" }
    /** Statements for the top of the file. The span is empty. */
    | { kind: "prepend"; code: Code }
    /** Of an expression, or of a shorthand property's value. */
    | { kind: "replace"; code: Code }
    /** Code for both sides of an expression, which may have edits of its own. */
    | { kind: "wrap"; before: Code; after: Code }
    /** Members for the end of a class. */
    | { kind: "append"; code: Code }
  );
