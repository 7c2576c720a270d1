import { countCodePoints } from "../text/code-points.js";
import { applyMask, type Maskable, type Masked } from "./maskable.js";

export function describeLength(length: number): string {
  return `Len = ${length}`;
}

/**
 * Shows only how many characters there are.
 * @example maskLengthOnly("abc123") // "Len = 6"
 */
export function maskLengthOnly<T extends Maskable>(value: T): Masked<T> {
  return applyMask(value, (text) => describeLength(countCodePoints(text)));
}
