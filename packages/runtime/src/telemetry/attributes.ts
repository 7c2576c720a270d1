/** Attributes under the dotted names of OpenTelemetry's semantic conventions, which Sentry uses too. */
import { readStatement } from "../detect/statements.js";
import type { Redactor } from "../loggers/redactor.js";
import { HIDDEN, hideSpans } from "../text/spans.js";
import { isObject, put, type Fields } from "../values/kinds.js";
import { asText, type MaskPart } from "./parts.js";

const VERB = /^(?:insert|replace|upsert|merge|update|select|delete|call|exec|execute|create|alter)$/i;

/** A value can stand far from its column's name, so one secret name hides every string of a statement. */
function maskStatement(redactor: Redactor, text: string): string {
  if (!/['"$]/.test(text)) return redactor.text(text);
  const { strings, words } = readStatement(text);
  const isSecret = (name: string): boolean => redactor.forLine.field(name, "a value") !== "a value";
  const hasSecret = words.some((word) => VERB.test(word)) && [...new Set(words)].some(isSecret);
  return redactor.text(hasSecret ? hideSpans(text, strings) : text);
}

/** A database's span is often named by its statement. */
export const asSpanName: MaskPart = (redactor, name) =>
  typeof name === "string" ? maskStatement(redactor, name) : asText(redactor, name);

type MaskText = (redactor: Redactor, text: string) => string;

const asAddress: MaskText = (redactor, text) => redactor.address(text);
const asQuery: MaskText = (redactor, text) =>
  text.startsWith("?") ? asAddress(redactor, text) : asAddress(redactor, `?${text}`).slice(1);
const asMessage: MaskText = (redactor, text) => redactor.text(text);
const asStack: MaskText = (redactor, text) => redactor.forLine.field("stack", text) as string;

/** How the text under a name is read, where the conventions say what it is. */
const BY_NAME: [name: RegExp, mask: MaskText][] = [
  [/^(?:url|url\.(?:full|original)|http\.(?:url|target))$/, asAddress],
  [/^db\.connection_string$/, (redactor, text) => redactor.connectionString(text)],
  [/^(?:url\.query|http\.query|query_string)$/, asQuery],
  [/^(?:db\.(?:query\.text|statement)|sentry\.segment\.name)$/, maskStatement],
  [/^exception\.stacktrace$/, asStack],
  [/^(?:exception\.message|error\.message|otel\.status_description|sentry\.message\.template)$/, asMessage],
];

/** The part of such a name that an app or a client chose. It is judged by itself, as a header's name is elsewhere. */
const CHOSEN_NAME = /^(?:http|rpc\.\w+|messaging)\.(?:(?:request|response)\.)?(?:header|metadata)\.(.+)/;

/** The values of a query, under the conventions' names and that of the instrumentation for `pg`. */
const QUERY_PARAMETER = /^db\.(?:(?:query|operation)\.parameter\.|postgresql\.values$)/;

/** A URL or a path with parameters, under any name: a referrer, or where a navigation went. */
const LINK = /^(?:https?:\/)?\/\S*[?#]\S*$/;

function withMaskedLinks(redactor: Redactor, value: unknown): unknown {
  const masked = (item: unknown): unknown =>
    typeof item === "string" && LINK.test(item) ? redactor.address(item) : item;
  return Array.isArray(value) ? value.map(masked) : masked(value);
}

/** A backend expects an attribute that is a list, such as a header, to stay one. */
function hidden(value: unknown): unknown {
  return Array.isArray(value) ? value.map(() => HIDDEN) : HIDDEN;
}

/** `owner` has the values of all the attributes. */
export function maskAttribute(redactor: Redactor, name: string, given: unknown, owner: object): unknown {
  if (QUERY_PARAMETER.test(name)) return hidden(given);
  const mask = BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  if (mask && typeof given === "string")
    return redactor.forLine.field(name, "", owner) === HIDDEN ? HIDDEN : mask(redactor, given);
  const value = withMaskedLinks(redactor, given);
  const chosen = CHOSEN_NAME.exec(name)?.[1]?.replaceAll("_", "-");
  const masked = redactor.forLine.field(
    name,
    chosen === undefined ? value : redactor.forLine.field(chosen, value),
    owner,
  );
  return masked === HIDDEN ? hidden(value) : masked;
}

/** A masked copy of a span's, an event's or a log record's attributes. */
export function maskAttributes(redactor: Redactor, attributes: unknown): unknown {
  if (!isObject(attributes)) return attributes;
  const masked: Fields = {};
  for (const [name, value] of Object.entries(attributes))
    put(masked, redactor.text(name), maskAttribute(redactor, name, value, attributes));
  return masked;
}
