/** Clients keep the call that failed on the error, under names that do not say that it holds secrets. */
import { hidingByName } from "../decide/safe-defaults.js";
import { Has, survey } from "../detect/gate.js";
import type { Policy } from "../detect/policy.js";
import { findQuotedValues, SQL_START } from "../detect/finders/quoted-values.js";
import { readStatement } from "../detect/statements.js";
import { isMarked } from "../protocol/definition.js";
import { HIDDEN, hideSpans, type Span } from "../text/spans.js";
import { isObject, type Fields } from "../values/kinds.js";
import type { CallNotes } from "./call-notes.js";

const CALL_OBJECTS = new Set([
  ...["config", "options", "request", "response", "req", "res", "headers"], // HTTP clients
  ...["parameters", "params", "bindings", "queryOptions", "keyValue"], // database drivers and query builders
  ...["args", "spawnargs"], // Redis clients, child_process
  ...["variables", "prompt", "mark"], // GraphQL clients, the AI SDK, and js-yaml's copy of the document
  "branch", // superstruct's list of the value that failed and of all that holds it
]);

/** The properties in which child_process, execa and mysql keep the call as a text, with its values filled in. */
const CALL_TEXTS = ["cmd", "command", "escapedCommand", "sql"];

const COMMAND_FAILED = "Command failed: ";

const SMTP_COMMAND = /^(?:MAIL FROM|RCPT TO|AUTH (?:PLAIN|LOGIN|CRAM-MD5|XOAUTH2|NTLM))$/;

/** One word, such as `SET`, only names the call, and so do the two of a command of SMTP. */
function isCallText(value: unknown): value is string {
  return typeof value === "string" && value.includes(" ") && !SMTP_COMMAND.test(value);
}

/** An error's property without the failed call, if that is what it holds. */
export function withoutCall(key: string, value: unknown): unknown {
  if (typeof value === "string") return CALL_TEXTS.includes(key) && isCallText(value) ? HIDDEN : value;
  if (!isObject(value) || isMarked(value)) return value;
  // Kysely keeps the tree of a query that gave no row.
  if (key === "node" && /QueryNode$/.test(String((value as Fields).kind))) return HIDDEN;
  if (key === "command" && "args" in value) return { name: (value as Fields).name, args: HIDDEN };
  return CALL_OBJECTS.has(key) ? HIDDEN : value;
}

/** `execSync` and `execFileSync` keep their command only in the message, before what the program wrote. */
function commandInMessage({ message, stderr }: Fields): string | undefined {
  if (typeof message !== "string" || !message.startsWith(COMMAND_FAILED)) return undefined;
  const written = `\n${stderr}`;
  return message.slice(COMMAND_FAILED.length, message.endsWith(written) ? -written.length : undefined);
}

/** Notes the text of an error's call. Its first word names the program and stays, unless it sets a variable. */
function noteCalls(notes: CallNotes, error: Error & Fields): void {
  const { cmd, command, escapedCommand, sql } = error;
  const inMessage = "output" in error ? commandInMessage(error) : undefined;
  if (!(cmd ?? command ?? escapedCommand ?? sql ?? inMessage)) return;
  for (const call of [cmd, command, escapedCommand, sql, inMessage].filter(isCallText)) {
    notes.addQuote(call, (/^[^\s=]+ /.exec(call)?.[0] ?? "") + HIDDEN);
  }
}

/** Statements that no message starts with, so that the scanner need not know them. */
const OTHER_SQL_START = /^\s*(?:do|begin|start|set|copy|values|explain|grant|declare|prepare|drop|truncate|comment)\b/i;

/** Notes a statement, and the strings in the body of a `DO` block, which PostgreSQL repeats under `where`. */
function noteStrings(notes: CallNotes, statement: string): void {
  const { strings } = readStatement(statement);
  notes.addQuote(statement, hideSpans(statement, strings));
  const block = strings.find(([start]) => statement[start - 1] === "$");
  if (!block) return;
  const body = statement.slice(block[0], block[1]);
  for (const [from, to] of readStatement(body).strings) notes.addValue(body.slice(from, to));
}

/** In PostgreSQL's context, a statement runs to the line that names its function. Its own quotes are not escaped. */
const IN_CONTEXT = /SQL statement "([^]*?)(?="\n(?:PL\/|SQL )|$)/g;

/** postgres.js, PGlite and TypeORM keep the statement, and PostgreSQL the one that a function ran. */
function noteStatements(notes: CallNotes, { query, internalQuery, where }: Fields): void {
  if (typeof query === "string" && (SQL_START.test(query) || OTHER_SQL_START.test(query))) noteStrings(notes, query);
  if (typeof internalQuery === "string") noteStrings(notes, internalQuery);
  if (typeof where !== "string") return;
  for (const [, statement] of where.matchAll(IN_CONTEXT)) noteStrings(notes, statement!);
}

function isScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

/** Most messages have none of the punctuation with which one quotes a value, and the rest seldom have a cue. */
const PUNCTUATION = /["'({\n]|[:=] /;

function mayQuote(message: unknown): message is string {
  return typeof message === "string" && PUNCTUATION.test(message) && (survey(message) & Has.Cue) > 0;
}

/** Notes the values of a failed query, which its error and that error's causes may repeat in words of their own. */
export function noteQuery(notes: CallNotes, error: Fields): void {
  const { params, parameters, bindings, command, keyValue, query, message } = error;
  const listed = params ?? parameters ?? bindings ?? keyValue ?? (command as Fields | undefined)?.args;
  const quoted: Span[] = [];
  if (mayQuote(message)) findQuotedValues({ text: message, spans: quoted });
  if (!listed && quoted.length === 0) return;
  const values = isObject(listed) ? Object.values(listed).flat().filter(isScalar).map(String) : [];
  values.push(...quoted.map(([start, end]) => (message as string).slice(start, end)));
  // A value that is also a word of the statement, such as a column's name, is in the message for that reason.
  for (const value of values) if (typeof query !== "string" || !query.includes(value)) notes.addValue(value);
}

/** A validator's error, such as Mongoose's, quotes the value that failed and keeps it beside its path. */
function noteRejectedValues(notes: CallNotes, error: Fields, policy: Policy): void {
  for (const each of [error, ...(isObject(error.errors) ? Object.values(error.errors) : [])]) {
    const { path, value } = (each ?? {}) as Fields;
    if (typeof path === "string" && isScalar(value) && hidingByName(path, policy)) notes.addValue(String(value));
  }
}

export function noteFailedCall(notes: CallNotes, error: Error & Fields, policy: Policy): void {
  noteCalls(notes, error);
  noteStatements(notes, error);
  noteQuery(notes, error);
  if ("errors" in error || "value" in error) noteRejectedValues(notes, error, policy);
}
