/** A mask format that keeps the ends of a value. */
export interface EndsFormat {
  left: number;
  right: number;
  /** At most this many stars. */
  stars?: number;
  /** Mask only what comes before the last `@`. */
  email?: boolean;
}

/** A parsed mask format: some ends to keep, or a replacement for the whole value. */
export type MaskFormat = EndsFormat | { replacement: string | null };

const COUNTED = /^(?:L(\d+))?(?:\*(\d*))?(?:R(\d+))?$/;
const PICTURED = /^(#*)(\*+)(#*)$/;
const REPLACEMENT = "REPLACEMENT=";
const WHOLE_VALUE = new Map([
  ["null", null],
  ["EMPTY", ""],
  ["REDACTED", "REDACTED"],
]);

export const FORMAT_EXAMPLES = "L4*R4, L2*3R1, ##***##, L2*@, null, EMPTY, REDACTED or REPLACEMENT=text";

function parseEnds(format: string): EndsFormat | undefined {
  const counted = format && COUNTED.exec(format);
  if (counted) {
    const [, left = 0, stars, right = 0] = counted;
    return { left: Number(left), right: Number(right), ...(stars && { stars: Number(stars) }) };
  }
  const [, left = "", stars, right = ""] = PICTURED.exec(format) ?? [];
  if (!stars) return undefined;
  return { left: left.length, right: right.length, ...(stars.length > 1 && { stars: stars.length }) };
}

export function parseMaskFormat(format: string): MaskFormat | undefined {
  const replacement = format.startsWith(REPLACEMENT) ? format.slice(REPLACEMENT.length) : WHOLE_VALUE.get(format);
  if (replacement !== undefined) return { replacement };
  if (!format.endsWith("@")) return parseEnds(format);
  const ends = parseEnds(format.slice(0, -1) || "*");
  return ends && { ...ends, email: true };
}
