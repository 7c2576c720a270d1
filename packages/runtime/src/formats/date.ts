export type DateFormatter = (value: Date) => string;

const pad = (value: number, width = 2): string => String(value).padStart(width, "0");

const FIELDS: Record<string, DateFormatter> = {
  yyyy: (date) => pad(date.getUTCFullYear(), 4),
  yy: (date) => pad(date.getUTCFullYear() % 100),
  MMM: (date) => date.toUTCString().slice(8, 11),
  MM: (date) => pad(date.getUTCMonth() + 1),
  M: (date) => pad(date.getUTCMonth() + 1, 1),
  ddd: (date) => date.toUTCString().slice(0, 3),
  dd: (date) => pad(date.getUTCDate()),
  d: (date) => pad(date.getUTCDate(), 1),
  HH: (date) => pad(date.getUTCHours()),
  H: (date) => pad(date.getUTCHours(), 1),
  hh: (date) => pad(date.getUTCHours() % 12 || 12),
  h: (date) => pad(date.getUTCHours() % 12 || 12, 1),
  mm: (date) => pad(date.getUTCMinutes()),
  ss: (date) => pad(date.getUTCSeconds()),
  fff: (date) => pad(date.getUTCMilliseconds(), 3),
  tt: (date) => (date.getUTCHours() < 12 ? "AM" : "PM"),
};

/** Quoted text, a run of one letter, or punctuation. */
const TOKEN = /'([^']*)'|([a-zA-SU-Y])\2*|[^]/g;

/** `O`, `R` or a picture such as `yyyy-MM-dd HH:mm:ss`, always in UTC; `undefined` for anything else. */
export function dateFormatter(format: string): DateFormatter | undefined {
  if (/^o$/i.test(format)) return (date) => date.toISOString();
  if (/^r$/i.test(format)) return (date) => date.toUTCString();

  const tokens = [...format.matchAll(TOKEN)];
  const fields = tokens.filter((token) => token[2]);
  if (fields.length === 0 || !fields.every(([field]) => Object.hasOwn(FIELDS, field))) return undefined;
  return (date) => tokens.map(([text, quoted, field]) => (field ? FIELDS[text]!(date) : (quoted ?? text))).join("");
}
