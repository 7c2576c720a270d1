export type NumberFormatter = (value: number | bigint) => string;

const STANDARD = /^([NFPXxD])(\d{1,2})?$/;
const PICTURE = /^([#,]*)([0,]*)(?:\.(0*)(#*))?(%?)$/;
const MAX_DIGITS = 20;

function decimal(options: Intl.NumberFormatOptions): NumberFormatter {
  return new Intl.NumberFormat("en-US", options).format;
}

function integer(radix: number, digits: number, upperCase: boolean): NumberFormatter {
  return (value) => {
    if (typeof value === "number" && !Number.isInteger(value)) return String(value);
    const text = BigInt(value < 0 ? -value : value).toString(radix);
    return (value < 0 ? "-" : "") + (upperCase ? text.toUpperCase() : text).padStart(digits, "0");
  };
}

function standard(letter: string, digits: number | undefined): NumberFormatter | undefined {
  if (/[XxD]/.test(letter)) return integer(letter === "D" ? 10 : 16, digits ?? 0, letter === "X");
  digits ??= 2;
  if (digits > MAX_DIGITS) return undefined;
  const style = letter === "P" ? "percent" : "decimal";
  return decimal({ style, useGrouping: letter !== "F", minimumFractionDigits: digits, maximumFractionDigits: digits });
}

/** `N0`, `F2`, `P1`, `X8`, `D4` or a picture such as `#,##0.00`; `undefined` for anything else. */
export function numberFormatter(format: string): NumberFormatter | undefined {
  const [, letter, digits] = STANDARD.exec(format) ?? [];
  if (letter) return standard(letter, digits === undefined ? undefined : Number(digits));

  const picture = /[0#]/.test(format) && format.length <= MAX_DIGITS && PICTURE.exec(format);
  if (!picture) return undefined;
  const [, , whole = "", required = "", optional = "", percent] = picture;
  return decimal({
    style: percent ? "percent" : "decimal",
    useGrouping: format.includes(","),
    minimumIntegerDigits: whole.replaceAll(",", "").length || 1,
    minimumFractionDigits: required.length,
    maximumFractionDigits: required.length + optional.length,
  });
}
