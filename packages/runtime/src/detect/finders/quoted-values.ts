/**
 * Errors and documents that quote a value where no name says whether it is secret. The comment after an entry is its
 * name, under which a test keeps its samples. Every entry needs a cue in cues.ts.
 */
import { HIDDEN, type Span } from "../../text/spans.js";
import { QUOTATION_KEYWORDS, QUOTATION_MARK } from "../cues.js";
import { anyOf } from "../patterns.js";
import type { Search } from "./search.js";

/** The group of each is a value, or a list of them. One of Drizzle's parameters may be a stack, which a comma then follows. */
export const QUOTED_VALUES = [
  /(?:Failed query: [^]*?\n|-- )params: ([^]+?)(?=\n {4}at (?!(?:.*\n {4}at ){0,99}.*[\d)],\S)|$)/, // Drizzle
  /\bKey \([^=]{1,999}\)=\(([^]{1,9999})\) (?:already|is|conflicts)/, // PostgreSQL: a key
  /existing key \([^=]{1,999}\)=\(([^]{1,9999})\)\./, // PostgreSQL: an exclusion
  /near "('.+|[$~]\w*[$~].+)"/, // PostgreSQL or SQLite: bad syntax
  /\brow contains \(([^]{1,9999})\)\./, // PostgreSQL: a row
  /(?:(?:invalid input|malformed) [^:]{1,999}:|out of range:|value(?= ".{1,999}" is out)|Token(?= ".{1,999}" is invalid)) "(.+)"/, // PostgreSQL: bad input
  /(?:in ts(?:query|vector):|invalid cidr value:|time zone(?= ".{1,999}" not rec)) "(.+)"/, // PostgreSQL: a search, a network or a time zone
  /\b(?:parameter \$\d+ =|JSON data, line \d+:) (.+)/, // PostgreSQL: the context
  /\b(?:Duplicate entry|Incorrect \w+ value:) '([^]{1,9999})' for /, // MySQL
  /(?:to use near|JSON path:) '([^]{1,9999})'/, // MySQL or SQLite: bad syntax
  /\bkey value is \((.+)\)/, // SQL Server
  /(?:Truncated|incorrect \w+|varchar) value:? '(.+)'/, // MySQL or SQL Server: a conversion
  /\bdup key: \{ (.+) \}/, // MongoDB
  /\b[Vv]alue "([^]{1,9999}?)" (?:fails to match|matches the|does not exist in|\(type|for header)/, // Joi, Mongoose, a GraphQL enum or a header in Node
  /" \[\d[\d, ]*\]: (".*"|\d+)/, // Joi's annotated object
  /validation failed: Value: (.+)/, // the AI SDK
  /(?:(?:with|the) value |value was: |Path \S+ \(|(?=`[^`]+` is not a valid))`(.+?)`(?![^\s.,)])/, // Mongoose's validators, or yup
  /\b(?:got invalid value|cannot represent[\w -]+value:|of type ".{1,999}?[Ff]ound:?) (.+?)(?= at "|; [A-Z]|\.?(?:\n|$))/, // GraphQL
  /"request":\{"query":"(?:[^"\\]|\\.)*","variables":(\{.*?)(?=(?:\}\})?(?:\n|$))/, // a GraphQL client
  /(?:[.:] R|(?:but|',) r)eceived:? (?:type \w+ \()?(["'`].*["'`]|"[^"]+"|(?<=\(|string but received )\d+)/, // Node, superstruct, valibot or zod
  /Cannot convert (.+) to a BigInt/, // BigInt
  /(?:Headers\.\w+:|token '.',) \.*"(?!<|undefined|\[obj)([^]{1,9999})"\.* is (?:an invalid|not valid)/, // fetch or JSON.parse
  /(?:column \d+:|\d\)(?=\n\n +\d+ \|))\n\n([^]+?)(?=\n+ {4}at |$)/, // YAML: an excerpt
  /(?:the alias\):|unidentified alias|tag:?(?= !)|characters:(?= [|>])) (\S+)/, // YAML: a value that starts with a sign
];

export const SQL_START =
  /^(?:\w*Error: )?(?:[\s(]|\/\*.{0,999}?\*\/|--[^\n]*\n)*(?:select|insert|update|delete|with|call|exec|merge|replace|create|alter)\b/is;

/** A string or a long number in SQL. Where a quote follows a backslash, it is unsure where strings end. */
const SQL_LITERAL =
  /'(?<=^[^']*')(?=.*\\').*'|'(?:[^']|'')*'|(?<=[ (,=])'.*|(\$[a-z_]*\$).*?(?:\1|$)|(?<=[ (,=])\d{3,}\b/gs;

/** The group of each first pattern is a value, code or a document, and the second pattern finds the values in it. */
const QUOTATIONS: [code: RegExp, literal: RegExp][] = [
  ...QUOTED_VALUES.map((pattern): [RegExp, RegExp] => [new RegExp(pattern, "dg"), /.+/gs]),
  // Knex puts the statement before the driver's message.
  [anyOf([SQL_START], "dgis", undefined, /(?=.*?(?:\(|\b(?:from|into|set)\b))(.*) - /), SQL_LITERAL],
  // Drizzle puts it before the parameters.
  [/Failed query: (.*?)\nparams:/dgs, SQL_LITERAL],
  // Prisma prints the arguments of the call.
  [/Invalid [^\n]{1,999} invocation(.*?)(?=\n {4}at |$)/dgs, /"(?:[^"\\\n]|\\.)+"|(?<=: )\d{3,}/g],
  // A JSON Web Key.
  [/\{(?=[^{}]*\bkty\b)([^{}]*)/dg, /(?<=\b(?:d[pq]?|qi?|[pk]|priv)["']?: ?)["'][\w=-]+["']?/g],
  // A Secret of Kubernetes, in JSON or YAML.
  [
    /^(?=.*\bkind\W{2,4}Secret)(.*)/dgs,
    /(?<=\b(?:d|stringD)ata"?: ?)\{[^}]*\}?|\S(?<=^( *)(?:d|stringD)ata:\r?\n +.).*(?:\r?\n\1 .*)*/gm,
  ],
];

const CUE = anyOf([...QUOTATION_KEYWORDS, QUOTATION_MARK], "i", /(?=\W)/);

/** A pattern is tried at each cue, so a text with more cues than this is searched only up to `MAX_LENGTH`. */
const MAX_CUES = 50;
const MAX_LENGTH = 20_000;

/** A string keeps its quotes, and what replaces an object gets some, so that JSON stays valid. */
function literalSpan(value: string, start: number): Span {
  const quote = /^(["'`]).*\1$/s.test(value) ? 1 : 0;
  return [start + quote, start + value.length - quote, /^\{\s*"/.test(value) ? `"${HIDDEN}"` : HIDDEN];
}

export function findQuotedValues({ text: whole, spans }: Pick<Search, "text" | "spans">): void {
  if (!CUE.test(whole)) return;
  const text = whole.split(CUE, MAX_CUES + 1).length > MAX_CUES ? whole.slice(0, MAX_LENGTH) : whole;
  const { length } = spans;
  for (const [pattern, literal] of QUOTATIONS) {
    for (const { 1: part, indices } of text.matchAll(pattern)) {
      for (const { 0: value, index } of part!.matchAll(literal))
        spans.push(literalSpan(value, indices![1]![0] + index));
    }
  }
  // The part that was not searched may hold more values, so it is hidden.
  if (spans[length] && text !== whole) spans.push([MAX_LENGTH, whole.length]);
}
