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
