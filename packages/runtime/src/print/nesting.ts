import type { Printer } from "../protocol/printing.js";
import { isAncestor, popAncestor, pushAncestor } from "../values/ancestors.js";

/** What a quote, comma or bracket adds to a value, near enough, in any layout. */
export const PUNCTUATION = 4;

/** Steps into a value, or gives what to print in its place. Each step in must be paired with {@link leave}. */
export function enter<T>(printer: Printer<T>, value: object): T | undefined {
  if (!(printer.levels > 0 && pushAncestor(value)))
    return printer.word(isAncestor(value) ? "[Circular]" : "[MaxDepth]");
  printer.levels--;
  printer.outermost = false;
  return undefined;
}

export function leave(printer: Printer<unknown>): void {
  popAncestor();
  printer.levels++;
}
