/** .NET's number formats, for the culture `en-US`. */
export type NumberFormatter = (value: number | bigint) => string;

const MAX_DIGITS = 20;

function decimal(options: Intl.NumberFormatOptions): NumberFormatter {
  return new Intl.NumberFormat("en-US", options).format;
}

function places(digits: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: digits, maximumFractionDigits: digits };
}

function integer(radix: number, digits: number, upperCase = false): NumberFormatter {
  return (value) => {
    if (typeof value === "number" && !Number.isInteger(value)) return String(value);
    const text = BigInt(value < 0 ? -value : value).toString(radix);
    return (value < 0 ? "-" : "") + (upperCase ? text.toUpperCase() : text).padStart(digits, "0");
  };
}

/** `exponent` is a picture such as `E+000`: its letter, whether a plus shows, and its least number of digits. */
function scientific(options: Intl.NumberFormatOptions, exponent: string): NumberFormatter {
  const format = decimal({ ...options, notation: "scientific" });
  const plus = exponent.includes("+") ? "+" : "";
  const width = exponent.length - exponent.indexOf("0");
  const spell = (_: string, minus: string, digits: string): string =>
    exponent.charAt(0) + (minus || plus) + digits.padStart(width, "0");
  return (value) => format(value).replace(/E(-?)(\d+)/, spell);
}

/** So many significant digits, with an exponent only where they could not say it all. */
function general(digits: number, letter: string): NumberFormatter {
  if (digits === 0) return String;
  const options = { maximumSignificantDigits: digits, useGrouping: false };
  const [short, long] = [scientific(options, `${letter}+00`), decimal(options)];
  return (value) => {
    const text = short(value);
    const exponent = Number(text.split(letter)[1]);
    return exponent > -5 && exponent < digits ? long(value) : text;
  };
}

/** By the letter in upper case. */
const STANDARD: Record<string, (upperCase: boolean, digits: number | undefined) => NumberFormatter> = {
  B: (_, digits = 0) => integer(2, digits),
  C: (_, digits = 2) => decimal({ style: "currency", currency: "USD", ...places(digits) }),
  D: (_, digits = 0) => integer(10, digits),
  E: (upperCase, digits = 6) => scientific(places(digits), upperCase ? "E+000" : "e+000"),
  F: (_, digits = 2) => decimal({ useGrouping: false, ...places(digits) }),
  G: (upperCase, digits = 0) => general(digits, upperCase ? "E" : "e"),
  N: (_, digits = 2) => decimal(places(digits)),
  P: (_, digits = 2) => decimal({ style: "percent", ...places(digits) }),
  R: () => String,
  X: (upperCase, digits = 0) => integer(16, digits, upperCase),
};

function standard(letter: string, digits: number | undefined): NumberFormatter | undefined {
  if (digits! > MAX_DIGITS && !/[BDX]/i.test(letter)) return undefined;
  return STANDARD[letter.toUpperCase()]?.(letter === letter.toUpperCase(), digits);
}

const TEXT = /(?:'[^']*'|"[^"]*"|\\.|[^\d#.,;%'"\\])*/.source;
const DIGITS = /(?<whole>[#,]*[0,]*)(?:\.(?<required>0*)(?<optional>#*))?(?<exponent>[Ee][+-]?0+)?/.source;
const PICTURE = new RegExp(`^(?<before>${TEXT})(?=[,.]*[0#])${DIGITS}(?<percent> ?%)?(?<after>${TEXT})$`);

function unquote(text: string): string {
  return text.replace(/(["'])(.*?)\1|\\(.)/g, "$2$3");
}

function picture(format: string): NumberFormatter | undefined {
  const parts = PICTURE.exec(format)?.groups;
  if (!parts) return undefined;
  const { before = "", whole = "", required = "", optional = "", exponent, percent = "", after = "" } = parts;
  if (whole.length + required.length + optional.length > MAX_DIGITS) return undefined;
  // Each comma after the last whole digit divides by a thousand.
  const digits = whole.replace(/,+$/, "");
  const divisor = 1000 ** (whole.length - digits.length);
  const options: Intl.NumberFormatOptions = {
    style: percent ? "percent" : "decimal",
    useGrouping: digits.includes(","),
    minimumIntegerDigits: digits.replace(/[#,]/g, "").length || 1,
    minimumFractionDigits: required.length,
    maximumFractionDigits: required.length + optional.length,
  };
  const number = exponent ? scientific(options, exponent) : decimal(options);
  const [prefix, suffix] = [unquote(before), percent + unquote(after)];
  return (value) => {
    const text = number(divisor > 1 ? Number(value) / divisor : value).replace("%", "");
    return text.replace(/^-?/, (sign) => sign + prefix) + suffix;
  };
}

/** A picture, or one each for positive numbers, negative ones and zero, with `;` between. */
function sections(format: string): NumberFormatter | undefined {
  const [positive, negative, zero = positive, ...excess] = format.split(";").map((each) => picture(each) ?? null);
  if (!positive || !negative || !zero || excess.length > 0) return picture(format);
  return (value) => (value < 0 ? negative(-value) : (value > 0 ? positive : zero)(value));
}

/** A letter and a precision, such as `N0` or `E2`, or a picture such as `#,##0.00`; `undefined` for anything else. */
export function numberFormatter(format: string): NumberFormatter | undefined {
  const [, letter, digits] = /^([a-z])(\d{0,2})$/i.exec(format) ?? [];
  return letter ? standard(letter, digits ? Number(digits) : undefined) : sections(format);
}
