/** .NET's date formats, for the culture `en-US` and always in UTC. */
export type DateFormatter = (value: Date) => string;

const MONTHS = "January February March April May June July August September October November December";
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";

const pad = (value: number, width: number): string => String(value).padStart(width, "0");
const named = (names: string, index: number, width: number): string =>
  names.split(" ")[index]!.slice(0, width > 3 ? undefined : 3);
const fraction = (date: Date, width: number): string =>
  pad(date.getUTCMilliseconds(), 3).padEnd(width, "0").slice(0, width);

/** By letter: how often it may be repeated, and what it prints when it is repeated `width` times. */
const FIELDS: Record<string, [widest: number, text: (date: Date, width: number) => string]> = {
  y: [5, (date, width) => pad(width > 2 ? date.getUTCFullYear() : date.getUTCFullYear() % 100, width)],
  M: [4, (date, width) => (width > 2 ? named(MONTHS, date.getUTCMonth(), width) : pad(date.getUTCMonth() + 1, width))],
  d: [4, (date, width) => (width > 2 ? named(DAYS, date.getUTCDay(), width) : pad(date.getUTCDate(), width))],
  H: [2, (date, width) => pad(date.getUTCHours(), width)],
  h: [2, (date, width) => pad(date.getUTCHours() % 12 || 12, width)],
  m: [2, (date, width) => pad(date.getUTCMinutes(), width)],
  s: [2, (date, width) => pad(date.getUTCSeconds(), width)],
  f: [7, fraction],
  F: [7, (date, width) => fraction(date, width).replace(/0+$/, "")],
  t: [2, (date, width) => (date.getUTCHours() < 12 ? "AM" : "PM").slice(0, width)],
  z: [3, (_, width) => ["+0", "+00", "+00:00"][width - 1]!],
  K: [1, () => "Z"],
};

/** The pictures that one letter stands for. A lone `d` or `M` is that field. */
const STANDARD: Record<string, string> = {
  s: "yyyy-MM-ddTHH:mm:ss",
  u: "yyyy-MM-dd HH:mm:ssZ",
  D: "dddd, MMMM d, yyyy",
  t: "h:mm tt",
  T: "h:mm:ss tt",
  f: "dddd, MMMM d, yyyy h:mm tt",
  F: "dddd, MMMM d, yyyy h:mm:ss tt",
  U: "dddd, MMMM d, yyyy h:mm:ss tt",
  g: "M/d/yyyy h:mm tt",
  G: "M/d/yyyy h:mm:ss tt",
  m: "MMMM d",
  y: "MMMM yyyy",
  Y: "MMMM yyyy",
};

/** Quoted text, an escaped character, a run of one letter, or punctuation. A point goes with the `F` after it. */
const TOKEN = /(["'])(?<quoted>.*?)\1|\\(?<escaped>.)|(?<point>\.(?=F))?(?<run>([a-zA-SU-Y])\6*)|./gs;

/** Text, a field, or `undefined` for letters that are neither. */
function partOf(token: RegExpExecArray): string | DateFormatter | undefined {
  const { quoted, escaped, point = "", run } = token.groups!;
  if (!run) return quoted ?? escaped ?? token[0];
  const [widest = 0, text] = FIELDS[run.charAt(0)] ?? [];
  if (!text || run.length > widest) return undefined;
  return (date) => {
    const field = text(date, run.length);
    return field && point + field;
  };
}

/** A letter such as `O` or `s`, or a picture such as `yyyy-MM-dd HH:mm:ss`; `undefined` for anything else. */
export function dateFormatter(format: string): DateFormatter | undefined {
  if (/^o$/i.test(format)) return (date) => date.toISOString();
  if (/^r$/i.test(format)) return (date) => date.toUTCString();

  // `%h` is the field, where `h` alone could be a standard format.
  const picture = Object.hasOwn(STANDARD, format) ? STANDARD[format]! : format.replace(/^%(?=\w$)/, "");
  const parts = [...picture.matchAll(TOKEN)].map(partOf);
  if (parts.includes(undefined) || parts.every((part) => typeof part === "string")) return undefined;
  return (date) => parts.map((part) => (typeof part === "string" ? part : part!(date))).join("");
}
