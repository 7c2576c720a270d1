/** The masks that count characters and keep the ends of a value. */
import { codePoints, countCodePoints } from "../text/code-points.js";
import { HIDDEN } from "../text/spans.js";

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

export interface MaskOptions {
  /** What stands for each hidden character. Default `*`. */
  maskChar?: string;
  /** Show a value that is no longer than the kept ends, instead of masking all of it. */
  revealShort?: boolean;
}

/** A length that is negative or not a number keeps nothing. */
function kept(length: number): number {
  return length > 0 ? Math.floor(length) : 0;
}

const SHORT = 40;
const STARS = Array.from({ length: SHORT + 1 }, (_, count) => "*".repeat(count));

export function keepEnds(
  text: string,
  prefixLen = 0,
  suffixLen = 0,
  options?: MaskOptions,
  maxStars = Infinity,
): string {
  const points = codePoints(text);
  let start = kept(prefixLen);
  let end = points.length - kept(suffixLen);
  if (start >= end) {
    if (options?.revealShort) return text;
    start = 0;
    end = points.length;
  }
  const count = end - start < maxStars ? end - start : maxStars;
  const maskChar = options?.maskChar ?? "*";
  const stars = (maskChar === "*" && count <= SHORT && STARS[count]) || maskChar.repeat(count);
  if (typeof points !== "string") return points.slice(0, start).join("") + stars + points.slice(end).join("");
  return (start > 0 ? text.slice(0, start) + stars : stars) + text.slice(end);
}

/**
 * Masks every character.
 * @example maskAll("abc123") // "******"
 */
export function maskAll<T extends Maskable>(value: T, options?: MaskOptions): Masked<T> {
  return maskPrefixSuffix(value, 0, 0, options);
}

/**
 * Masks the start and keeps the last `suffixLen` characters.
 * @example maskPrefix("abc123", 3) // "***123"
 */
export function maskPrefix<T extends Maskable>(value: T, suffixLen: number, options?: MaskOptions): Masked<T> {
  return maskPrefixSuffix(value, 0, suffixLen, options);
}

/**
 * Masks the end and keeps the first `prefixLen` characters.
 * @example maskSuffix("abc123", 3) // "abc***"
 */
export function maskSuffix<T extends Maskable>(value: T, prefixLen: number, options?: MaskOptions): Masked<T> {
  return maskPrefixSuffix(value, prefixLen, 0, options);
}

/**
 * Masks the middle. If the kept ends would show the whole value, all of it is masked.
 * @example maskPrefixSuffix("abc123", 1, 2) // "a***23"
 */
export function maskPrefixSuffix<T extends Maskable>(
  value: T,
  prefixLen: number,
  suffixLen: number,
  options?: MaskOptions,
): Masked<T> {
  return applyMask(value, (text) => keepEnds(text, prefixLen, suffixLen, options));
}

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
