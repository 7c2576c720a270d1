import type { Printer } from "../protocol/printing.js";

/** What a quote, comma or bracket adds to a value, near enough, in any layout. */
export const PUNCTUATION = 4;

/** Keeps the walk well within the call stack, whatever `maxDepth` says. */
export const MAX_NESTING = 200;

/** Shared by all printers, so that a getter or `toString` that prints its owner again finds a cycle. */
const ancestors: (object | undefined)[] = [];
/** Kept beside the array, since `push` and `pop` would resize it for every object printed. */
let depth = 0;

export function hasDepthLeft({ levels }: Printer<unknown>): boolean {
  return levels > 0 && depth < MAX_NESTING;
}

/** Steps into a value, or gives what to print in its place. Each step in must be paired with {@link leave}. */
export function enter<T>(printer: Printer<T>, value: object): T | undefined {
  for (let level = 0; level < depth; level++) if (ancestors[level] === value) return printer.word("[Circular]");
  if (!hasDepthLeft(printer)) return printer.word("[MaxDepth]");
  ancestors[depth++] = value;
  printer.levels--;
  printer.outermost = false;
  return undefined;
}

export function leave(printer: Printer<unknown>): void {
  ancestors[--depth] = undefined;
  printer.levels++;
}
