import type { Printer } from "./printer.js";

/** Keeps the walk well within the call stack, whatever `maxDepth` says. */
const MAX_NESTING = 200;

/** Shared by all printers, so that a getter or `toString` that prints its owner again finds a cycle. */
const ancestors: object[] = [];

/** Steps into a value, or gives what to print in its place. Each step in must be paired with {@link leave}. */
export function enter<T>(printer: Printer<T>, value: object): T | undefined {
  if (ancestors.includes(value)) return printer.word("[Circular]");
  if (printer.levels <= 0 || ancestors.length >= MAX_NESTING) return printer.word("[MaxDepth]");
  ancestors.push(value);
  printer.levels--;
  printer.outermost = false;
  return undefined;
}

export function leave(printer: Printer<unknown>): void {
  ancestors.pop();
  printer.levels++;
}
