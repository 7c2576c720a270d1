/** Databases and ORMs quote a failed query's values in its message, where no name says which of them are secret. */
import { HIDDEN, hideSpans, type Span } from "../text/spans.js";

/** The group of each pattern is a value, or a list of them. */
const QUOTED_VALUES = [
  /Failed query: .*?\nparams: (.+?)(?=\n {4}at |$)/ds, // Drizzle
  /\bKey \([^=]{1,500}\)=\((.{1,9999})\) (?:already|is|conflicts)/ds, // PostgreSQL
  /\bFailing row contains \((.{1,9999})\)\./ds,
  /\b(?:invalid input (?:syntax|value) for [^:]{1,100}:|value(?= ".{1,999}" is out)|Token(?= ".{1,999}" is invalid)) "(.+)"/d,
  /\b(?:parameter \$\d+ =|JSON data, line \d+:) (.+)/d,
  /\b(?:Duplicate entry|Incorrect \w+ value:) '(.{1,9999})' for /ds, // MySQL
  /\bduplicate key value is \((.+)\)/d, // SQL Server
  /\bdup key: \{ (.+) \}/d, // MongoDB
];

const SQL_VERB = /select|insert|update|delete|with|call|exec|merge|replace|create|alter/;

/** The group of each pattern is code with the values filled in, and the second pattern finds them in it. */
const FILLED_CODE: [code: RegExp, literal: RegExp][] = [
  // Knex puts the statement before the driver's message. Where a quote follows a backslash, it is unsure where strings end.
  [
    new RegExp(
      `^(?:\\w*Error: )?(?:[\\s(]|/\\*.{0,999}?\\*/|--[^\\n]*\\n)*(?:${SQL_VERB.source})\\b(?=.*?(?:\\(|\\b(?:from|into|set)\\b))(.*) - `,
      "dis",
    ),
    /'(?<=^[^']*')(?=.*\\').*'|'(?:[^']|'')+'|(?<=[ (,=])\d{3,}\b/gs,
  ],
  // Prisma prints the arguments of the call, at times in colour.
  [/Invalid [^\n]{1,300} invocation(.*?)(?=\n {4}at |$)/ds, /"(?:[^"\\\n]|\\.)+"|(?<=: (?:.\[\d+m)*)\d{3,}/g],
];

/** Text that only such a message has. Most have none, and are spared the patterns. */
const CUE =
  /query:|Key \(|row contains|invalid|out of range|parameter \$|JSON data|entry '|value:|key value is|dup key| - |invocation/;

/** A pattern is tried at each cue, so a text with more cues than this is searched only up to `MAX_LENGTH`. */
const MAX_CUES = 50;
const MAX_LENGTH = 20_000;

function literalSpan(written: string, start: number): Span {
  const quote = Number(/^["']/.test(written));
  return [start + quote, start + written.length - quote];
}

export function findQueryValues(message: string): Span[] | undefined {
  if (!CUE.test(message)) return undefined;
  const text = message.split(CUE, MAX_CUES + 1).length > MAX_CUES ? message.slice(0, MAX_LENGTH) : message;
  const spans: Span[] = QUOTED_VALUES.flatMap(
    (pattern) => (pattern.exec(text)?.indices!.slice(1) as Span[] | undefined) ?? [],
  );
  for (const [pattern, literal] of FILLED_CODE) {
    const [start = 0, end = 0] = pattern.exec(text)?.indices![1] ?? [];
    for (const found of text.slice(start, end).matchAll(literal))
      spans.push(literalSpan(found[0], start + found.index));
  }
  // The part that was not searched may hold more values, so it is hidden.
  if (spans.length > 0 && text !== message) spans.push([MAX_LENGTH, message.length, HIDDEN]);
  return spans.length > 0 ? spans : undefined;
}

export function hideQueryValues(message: string): string {
  return hideSpans(message, findQueryValues(message));
}
