import { skip } from "../detect/patterns.js";
import { keepEnds, type MaskOptions } from "./ends.js";
import { applyMask, type Maskable, type Masked } from "./maskable.js";
import { FORMAT_EXAMPLES, parseMaskFormat, type MaskFormat } from "./parse-format.js";

/** The last `@` of an address, and its domain. */
const DOMAIN = /@[\p{L}\p{N}.-]+$/u;

/** What stands before the domain in an address of only ASCII. */
const PLAIN_MAILBOX = /[!-?A-~]+(?=@[a-zA-Z\d.-]+$)/y;

export function formatMask(format: MaskFormat, options?: MaskOptions): (text: string) => string | null {
  if ("replacement" in format) return () => format.replacement;
  const { left, right, stars, email } = format;
  if (!email) return (text) => keepEnds(text, left, right, options, stars);
  return (text) => {
    const mailboxEnd = skip(PLAIN_MAILBOX, text, 0);
    if (mailboxEnd > left + right) return keepEnds(text, left, right + text.length - mailboxEnd, options, stars);
    const at = text.search(DOMAIN);
    return at > 0
      ? keepEnds(text.slice(0, at), left, right, options, stars) + text.slice(at)
      : keepEnds(text, left, right, options, stars);
  };
}

export function requireMaskFormat(format: string): MaskFormat {
  const parsed = parseMaskFormat(format);
  // The format is not quoted: with the arguments swapped, it would be the secret.
  if (!parsed) throw new TypeError(`tostringer: not a mask format. Write one such as ${FORMAT_EXAMPLES}.`);
  return parsed;
}

/**
 * Masks by a format such as `L4*R4`, `##***##` or `L2*@`. Throws a `TypeError` if the format is not one.
 * @example maskFormat("abcdefgh", "L2*3R1") // "ab***h"
 */
export function maskFormat<T extends Maskable, Format extends string>(
  value: T,
  format: Format,
  options?: MaskOptions,
): Masked<T, "null" extends Format ? string | null : string>;
export function maskFormat(value: Maskable, format: string, options?: MaskOptions): string | null | undefined {
  return applyMask(value, formatMask(requireMaskFormat(format), options));
}
