/** Counts and cuts text without splitting a surrogate pair. */

const SURROGATE = /[\ud800-\udbff]/;

/** The text as something to count and slice by code point: itself, unless it holds surrogate pairs. */
export function codePoints(text: string): string | string[] {
  return SURROGATE.test(text) ? [...text] : text;
}

export function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; count++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return count;
}

/** The first `length` code units, less one if that would split a pair. */
export function head(text: string, length: number): string {
  return text.slice(0, length > 0 && SURROGATE.test(text.charAt(length - 1)) ? length - 1 : length);
}

const NOTE = "... [MaxLength]";

/** Ends a text layout's output at `maxLength`, note included. */
export function cut(text: string, maxLength: number): string {
  return text.length > maxLength ? head(text, Math.max(maxLength - NOTE.length, 0)).trimEnd() + NOTE : text;
}
