import { HIDDEN } from "../text/hidden.js";

/** What the standalone masks accept. */
export type Maskable = string | number | bigint | null | undefined;

/** `null` and `undefined` pass through a mask; everything else becomes a string. */
export type Masked<T, Result = string> = T extends null | undefined ? T : Result;

function failingClosed<Result>(mask: (text: string) => Result, text: string): Result | string {
  try {
    return mask(text);
  } catch (error) {
    // On megabytes of text a pattern can run out of stack, and a result can outgrow the longest string.
    if (error instanceof RangeError) return HIDDEN;
    throw error;
  }
}

export function applyMask<T extends Maskable, Result>(value: T, mask: (text: string) => Result): Masked<T, Result> {
  return (value == null ? value : failingClosed(mask, String(value))) as Masked<T, Result>;
}
