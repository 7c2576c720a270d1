import { isDate } from "../values/kinds.js";
import { dateFormatter, type DateFormatter } from "./date.js";
import { numberFormatter, type NumberFormatter } from "./number.js";

/** Options for `Intl`. Unless they say otherwise the locale is `en-US` and the zone UTC, whatever the machine's. */
export type IntlFormat = (Intl.NumberFormatOptions | Intl.DateTimeFormatOptions) & { locale?: string };

export interface Formatters {
  number?: NumberFormatter;
  date?: DateFormatter;
}

/** Throws a `RangeError` or `TypeError` on options that `Intl` rejects. */
export function formatters(format: string | IntlFormat): Formatters {
  if (typeof format === "string") {
    const number = numberFormatter(format);
    // `F` is a format of both kinds, but `F2` is not a date's fraction and a 2.
    return { number, date: number && /^\w\d+$/.test(format) ? undefined : dateFormatter(format) };
  }
  const { locale = "en-US", ...options } = format;
  return {
    number: new Intl.NumberFormat(locale, options as Intl.NumberFormatOptions).format,
    date: new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...options }).format,
  };
}

export function pattern(format: string | IntlFormat): (value: unknown) => string | undefined {
  const { number, date } = formatters(format);
  return (value) => {
    if (typeof value === "number" || typeof value === "bigint") return number?.(value);
    return isDate(value) && !Number.isNaN(value.getTime()) ? date?.(value) : undefined;
  };
}
