/** The text of a number, a date or an enum's member that has no pattern. The engine's own methods are far slower. */

const SCALES = [1, 10, 100, 1000, 10_000];

/** `value.toFixed(decimals)`, or with `trimmed` the shortest spelling of the number that this says. */
function fixedText(value: number, decimals: number, trimmed = false): string {
  let scale = SCALES[decimals] ?? NaN;
  let units = Math.round(value * scale);
  // Near a tie, only the exact value can say which way to go.
  if (!(value > 0 && units < 1e9 && Math.abs(value * scale - units) < 0.499)) {
    return trimmed ? `${Number(value.toFixed(decimals))}` : value.toFixed(decimals);
  }
  for (; trimmed && scale > 1 && units % 10 === 0; scale /= 10) units /= 10;
  return scale > 1 ? `${(units / scale) | 0}.${`${scale + (units % scale)}`.slice(1)}` : `${units}`;
}

export function numberText(value: number, decimals?: number): string {
  if (decimals !== undefined) return fixedText(value, decimals);
  const isPrice = !Number.isInteger(value) && Math.round(value * 100) / 100 === value;
  return isPrice ? fixedText(value, 2, true) : `${value}`;
}

/** In JSON, only a string can say `NaN` or `Infinity`. */
export function finiteOrQuoted(value: number): string {
  return Number.isFinite(value) ? `${value}` : `"${value}"`;
}

/** JSON has no trailing zeros. */
export function jsonNumber(value: number, decimals?: number): string {
  if (!Number.isFinite(value)) return `"${value}"`;
  return decimals === undefined ? numberText(value) : fixedText(value, decimals, true);
}

const DAY = 86_400_000;
const YEAR_10000 = 253_402_300_800_000;
const ZERO = 48;

/** The character code of the digit of `value` that stands for `unit`. */
function digit(value: number, unit: number): number {
  return ZERO + (((value / unit) | 0) % 10);
}

export function dateText(date: Date): string {
  const time = date.getTime();
  if (Number.isNaN(time)) return "Invalid Date";
  if (time < 0 || time >= YEAR_10000 || date.toISOString !== Date.prototype.toISOString) return date.toISOString();
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + 1;
  const day = date.getUTCDate();
  const milli = (time % DAY) | 0;
  const hour = (milli / 3_600_000) | 0;
  const minute = ((milli / 60_000) | 0) % 60;
  const second = ((milli / 1000) | 0) % 60;
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 45 /* - */,
    digit(month, 10), digit(month, 1), 45 /* - */,
    digit(day, 10), digit(day, 1), 84 /* T */,
    digit(hour, 10), digit(hour, 1), 58 /* : */,
    digit(minute, 10), digit(minute, 1), 58 /* : */,
    digit(second, 10), digit(second, 1), 46 /* . */,
    digit(milli, 100), digit(milli, 10), digit(milli, 1), 90 /* Z */,
  );
}

type EnumMembers = readonly (readonly [value: string | number, name: string])[];

export interface EnumNames {
  get(value: unknown): string | undefined;
}

/** Generated code does not say `new Map` itself, because the user's file may have a `Map` of its own. */
export function enumNames(members: EnumMembers): EnumNames {
  return new Map<unknown, string>(members);
}

/** For an enum of bit flags: also names a value that its one-bit members add up to, as `Read | Write`. */
export function flagNames(members: readonly (readonly [value: number, name: string])[]): EnumNames {
  const exact = enumNames(members);
  const bits = members.filter(([bit]) => bit !== 0 && (bit & (bit - 1)) === 0);
  function combined(value: number): string | undefined {
    const set = bits.filter(([bit]) => value & bit);
    const complete = set.length > 0 && set.reduce((sum, [bit]) => sum | bit, 0) === value;
    return complete ? set.map(([, name]) => name).join(" | ") : undefined;
  }
  return { get: (value) => exact.get(value) ?? (typeof value === "number" ? combined(value) : undefined) };
}
