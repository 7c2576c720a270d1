/** Attributes under the dotted names of OpenTelemetry's semantic conventions, which Sentry uses too. */
import { put } from "../layouts/data.js";
import type { Fields, Redactor } from "../loggers/copy/redactor.js";
import { HIDDEN } from "../text/hidden.js";
import { isObject } from "../values/kinds.js";

type MaskText = (redactor: Redactor, text: string) => string;

const asAddress: MaskText = (redactor, text) => redactor.address(text);
const asQuery: MaskText = (redactor, text) =>
  text.startsWith("?") ? asAddress(redactor, text) : asAddress(redactor, `?${text}`).slice(1);
const asMessage: MaskText = (redactor, text) => redactor.text(text);
const asStack: MaskText = (redactor, text) => redactor.forLine.field("stack", text) as string;

const INSERT = /^(\s*insert\s+into\s[^(]*\(([^)]*)\)\s*values\b)(.*)/is;
const STRING_LITERAL = /'(?:[^'\\]|\\.|'')*'/gs;

/** An `INSERT` keeps its values away from their names, so if one column is secret, all its strings are hidden. */
const asStatement: MaskText = (redactor, text) => {
  const [, start, columns = "", values] = INSERT.exec(text) ?? [];
  const hasSecret = columns.match(/\w+/g)?.some((column) => redactor.forLine.field(column, "a value") !== "a value");
  return redactor.text(hasSecret ? start + values!.replace(STRING_LITERAL, `'${HIDDEN}'`) : text);
};

/** How the text under a name is read, where the conventions say what it is. */
const BY_NAME: [name: RegExp, mask: MaskText][] = [
  [/^(?:url|url\.(?:full|original)|http\.(?:url|target)|db\.connection_string)$/, asAddress],
  [/^(?:url\.query|http\.query|query_string)$/, asQuery],
  [/^db\.(?:query\.text|statement)$/, asStatement],
  [/^db\.(?:query|operation)\.parameter\./, () => HIDDEN],
  [/^exception\.stacktrace$/, asStack],
  [
    /^(?:exception\.message|error\.message|otel\.status_description|sentry\.(?:segment\.name|message\.template))$/,
    asMessage,
  ],
];

/** The part of such a name that an app or a client chose. It is judged by itself, as a header's name is elsewhere. */
const CHOSEN_NAME = /^(?:http|rpc\.\w+|messaging)\.(?:(?:request|response)\.)?(?:header|metadata)\.(.+)/;

function maskValue(redactor: Redactor, name: string, value: unknown): unknown {
  const mask = BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  if (mask && typeof value === "string")
    return redactor.forLine.field(name, "") === HIDDEN ? HIDDEN : mask(redactor, value);
  const chosen = CHOSEN_NAME.exec(name)?.[1]?.replaceAll("_", "-");
  const masked = redactor.forLine.field(name, chosen === undefined ? value : redactor.forLine.field(chosen, value));
  // A backend expects a header to stay a list.
  return masked === HIDDEN && Array.isArray(value) ? value.map(() => HIDDEN) : masked;
}

/** A masked copy of a span's, an event's or a log record's attributes. */
export function maskAttributes(redactor: Redactor, attributes: unknown): unknown {
  if (!isObject(attributes)) return attributes;
  const masked: Fields = {};
  for (const [name, value] of Object.entries(attributes))
    put(masked, redactor.text(name), maskValue(redactor, name, value));
  return masked;
}
