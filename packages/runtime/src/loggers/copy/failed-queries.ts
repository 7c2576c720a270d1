/** Databases and ORMs quote a failed query's values in its error, where no name says which of them are secret. */
import { HIDDEN } from "../../text/hidden.js";
import { isObject } from "../../values/kinds.js";
import type { Fields } from "./place.js";
import type { Quotes } from "./quotes.js";

/** The group of each pattern is a value, or a list of them. */
const QUOTED_VALUES = [
  /\bKey \([^=]{1,500}\)=\((.+)\) (?:already|is|conflicts)/s, // PostgreSQL
  /\bFailing row contains \((.+)\)/s,
  /\binvalid input (?:syntax|value) for [^:]{1,100}: "(.+)"/s,
  /\bvalue "(.+)" is out of range/s,
  /\bparameter \$\d+ = '(.+)'/s,
  /\b(?:Duplicate entry|Incorrect \w+ value:) '(.+)' for /s, // MySQL
  /\bduplicate key value is \((.+)\)/s, // SQL Server
  /\bdup key: \{ (.+) \}/s, // MongoDB
];

/** The group of each pattern is code with the values filled in, and the second pattern finds them in it. */
const FILLED_CODE: [code: RegExp, literal: RegExp][] = [
  // Drizzle lists the values after the statement.
  [/^Failed query: .*?(\nparams: .+)/s, /(?<=^\nparams: ).+/gs],
  // Knex puts the statement before the driver's message.
  [/^((?:select|insert into|update|delete from|with) .*) - /is, /'(?:[^'\\]|\\.|'')+'|(?<=[ (,=])\d{3,}\b/gs],
  // Prisma prints the arguments of the call.
  [/\bInvalid `.{1,200}` invocation\b(.*)/s, /"(?:[^"\\\n]|\\.)+"|(?<=: )\d{3,}\b/g],
];

/** Each pattern is tried from every place where it could start, so it is kept to the start of a long message. */
const MAX_SEARCHED = 20_000;

/** Text that only a database's or an ORM's error has. Most errors have none, and are spared the patterns. */
const CUE =
  /query:|Key \(|row contains|invalid input|out of range|parameter \$|entry '|value:|key value is|dup key| - |invocation/;

/** A string keeps its quotes. The driver's own message may repeat what stands between them. */
function hideLiteral(quotes: Quotes, written: string): string {
  const quote = /^(["']).*\1$/s.exec(written)?.[1] ?? "";
  quotes.addValue(written.slice(quote.length, written.length - quote.length));
  return quote + HIDDEN + quote;
}

function noteMessage(quotes: Quotes, whole: string): void {
  const message = whole.slice(0, MAX_SEARCHED);
  for (const pattern of QUOTED_VALUES) {
    const [quote, values] = pattern.exec(message) ?? [];
    const at = quote?.lastIndexOf(values!) ?? 0;
    if (quote) quotes.add(quote, quote.slice(0, at) + HIDDEN + quote.slice(at + values!.length));
  }
  for (const [pattern, literal] of FILLED_CODE) {
    const code = pattern.exec(whole)?.[1];
    if (code)
      quotes.add(
        code,
        code.replace(literal, (written) => hideLiteral(quotes, written)),
      );
  }
}

function noteValues(quotes: Quotes, values: unknown): void {
  for (const value of isObject(values) ? Object.values(values).flat() : []) {
    if (typeof value === "string" || typeof value === "number" || typeof value === "bigint")
      quotes.addValue(String(value));
  }
}

/** Notes the values of the query that an error is about, so that they are hidden wherever the log call repeats them. */
export function noteQuery(quotes: Quotes, error: Error & Fields): void {
  const { params, parameters, bindings, command, keyValue, message, detail, where } = error;
  noteValues(quotes, params ?? parameters ?? bindings ?? keyValue ?? (command as Fields | undefined)?.args);
  for (const text of [message, detail, where])
    if (typeof text === "string" && CUE.test(text)) noteMessage(quotes, text);
}
