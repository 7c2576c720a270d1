/** Mask formats, such as `L4*R4`: how they are read, and the mask that each gives. */
import { skip } from "../detect/patterns.js";
import { unicodePattern } from "../text/unicode.js";
import { keepEnds, type MaskOptions } from "./ends.js";

/** A mask format that keeps the ends of a value. */
export interface EndsFormat {
  left: number;
  right: number;
  /** At most this many stars. */
  stars?: number;
  /** Mask only what comes before the last `@`. */
  email?: boolean;
}

/** Some ends to keep, or a replacement for the whole value. */
export type PlainFormat = EndsFormat | { replacement: string | null };

/** A parsed mask format. */
export type MaskFormat = PlainFormat | { isHash: true };

const COUNTED = /^(?:L(\d+))?(?:\*(\d*))?(?:R(\d+))?$/;
/** `R2*` means the same as `*R2`. */
const RIGHT_FIRST = /(R\d+)(\*\d*)$/;
const PICTURED = /^(#*)(\*+)(#*)$/;
const REPLACEMENT = "REPLACEMENT=";
const WHOLE_VALUE = new Map([
  ["null", null],
  ["EMPTY", ""],
  ["REDACTED", "REDACTED"],
]);

export const FORMAT_EXAMPLES = "L4*R4, L2*3R1, ##***##, L2*@, null, EMPTY, REDACTED, HASH or REPLACEMENT=text";

function parseEnds(format: string): EndsFormat | undefined {
  const counted = format && COUNTED.exec(format.replace(RIGHT_FIRST, "$2$1"));
  if (counted) {
    const [, left = 0, stars, right = 0] = counted;
    return { left: Number(left), right: Number(right), ...(stars && { stars: Number(stars) }) };
  }
  const [, left = "", stars, right = ""] = PICTURED.exec(format) ?? [];
  if (!stars) return undefined;
  return { left: left.length, right: right.length, ...(stars.length > 1 && { stars: stars.length }) };
}

export function parseMaskFormat(format: string): MaskFormat | undefined {
  if (format === "HASH") return { isHash: true };
  const replacement = format.startsWith(REPLACEMENT) ? format.slice(REPLACEMENT.length) : WHOLE_VALUE.get(format);
  if (replacement !== undefined) return { replacement };
  if (!format.endsWith("@")) return parseEnds(format);
  const ends = parseEnds(format.slice(0, -1) || "*");
  return ends && { ...ends, email: true };
}

/** The last `@` of an address, and its domain. */
const DOMAIN = "@[\\p{L}\\p{N}.-]+$";

/** What stands before the domain in an address of only ASCII. */
const PLAIN_MAILBOX = /[!-?A-~]+(?=@[a-zA-Z\d.-]+$)/y;

export function formatMask(format: PlainFormat, options?: MaskOptions): (text: string) => string | null {
  if ("replacement" in format) return () => format.replacement;
  const { left, right, stars, email } = format;
  if (!email) return (text) => keepEnds(text, left, right, options, stars);
  return (text) => {
    const mailboxEnd = skip(PLAIN_MAILBOX, text, 0);
    if (mailboxEnd > left + right) return keepEnds(text, left, right + text.length - mailboxEnd, options, stars);
    const at = text.search(unicodePattern(DOMAIN));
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
