import { codePoints } from "../text/code-points.js";
import { applyMask, type Maskable, type Masked } from "./maskable.js";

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

export function keepEnds(
  text: string,
  prefixLen = 0,
  suffixLen = 0,
  { maskChar = "*", revealShort }: MaskOptions = {},
  maxStars = Infinity,
): string {
  const points = codePoints(text);
  let start = kept(prefixLen);
  let end = points.length - kept(suffixLen);
  if (start >= end) {
    if (revealShort) return text;
    start = 0;
    end = points.length;
  }
  const stars = maskChar.repeat(Math.min(end - start, maxStars));
  return typeof points === "string"
    ? text.slice(0, start) + stars + text.slice(end)
    : points.slice(0, start).join("") + stars + points.slice(end).join("");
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
