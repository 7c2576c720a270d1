/** The strings of direct code that need no search. Each is escaped, and goes between quotes that the code has. */
import { keepEnds } from "../../masks/ends.js";
import { escapeQuoted } from "../../text/escape.js";
import { within, type Context } from "./context.js";

/** A string with stars between its ends. */
export function ends(value: string, prefixLen: number, suffixLen: number): string {
  const shown = keepEnds(value, prefixLen, suffixLen);
  // The result is in pieces, and reading it would copy them, so the value is what is checked.
  return escapeQuoted(value) === value ? shown : escapeQuoted(shown);
}

/** A string under the mask of the member at `index`. */
export function mask(value: string, context: Context, index: number): string {
  return escapeQuoted(within(context.members[index]!.hide!.mask!(value, context.options)!, context.maxString));
}
