/**
 * The objects that are being printed, outermost first. All printing shares them, so that a getter or a `toString` that
 * prints its owner again finds a cycle.
 */
const ancestors: (object | undefined)[] = [];

/** Kept beside the array, since `push` and `pop` would resize it for every object printed. */
let count = 0;

/** Keeps printing well within the call stack, whatever `maxDepth` says. */
export const MAX_NESTING = 200;

export function isAncestor(value: object): boolean {
  for (let at = 0; at < count; at++) if (ancestors[at] === value) return true;
  return false;
}

/** Gives `false` for a cycle, or if there are too many ancestors. A success must be paired with {@link popAncestor}. */
export function pushAncestor(value: object): boolean {
  if (count >= MAX_NESTING || isAncestor(value)) return false;
  ancestors[count++] = value;
  return true;
}

export function popAncestor(): void {
  ancestors[--count] = undefined;
}
