/** An error, a message or a transaction. Ids, frames and all else that Sentry groups by are left as they are. */
import type { Redactor } from "../../loggers/redactor.js";
import { HIDDEN, hideSpans, type Span } from "../../text/spans.js";
import { isError, isObject, type Fields } from "../../values/kinds.js";
import { asSpanName, maskAttributes } from "../attributes.js";
import { asData, asText, each, withAllParts, withParts, type MaskPart } from "../parts.js";
import { maskCall, maskParameters } from "./logs.js";

const keepingShape: MaskPart = (redactor, part) => redactor.forCallback.field("", part);

const earlyBreadcrumb: MaskPart = (redactor, breadcrumb) => {
  const { data } = breadcrumb as { data?: Fields };
  const withCall = Array.isArray(data?.arguments) ? { ...data, arguments: [] } : data;
  const copy = withParts({ data: () => keepingShape(redactor, withCall) })(redactor, breadcrumb) as { data: Fields };
  if (withCall !== data) copy.data.arguments = maskCall(redactor, data!.arguments as unknown[]);
  return copy;
};

const earlyEntry: MaskPart = (redactor, entry) => {
  const { message, params } = entry as Fields;
  return Array.isArray(params) ? { ...(entry as Fields), params: maskParameters(redactor, message, params) } : entry;
};

/** Gives marked objects their rules, before Sentry turns each into plain data. */
export const maskBeforeFlattening = withParts({
  ...{ extra: keepingShape, contexts: keepingShape, user: keepingShape },
  breadcrumbs: each(earlyBreadcrumb),
  logentry: earlyEntry,
  spans: each(withParts({ data: keepingShape })),
});

/** A text that joins the arguments of a call, with each scalar as it has been masked. */
function rejoined(text: string, given: readonly unknown[], masked: readonly unknown[]): string {
  const spans: Span[] = [];
  let from = 0;
  for (const [at, value] of given.entries()) {
    const start = isObject(value) ? -1 : text.indexOf(String(value), from);
    if (start < 0) continue;
    from = start + String(value).length;
    if (masked[at] !== value) spans.push([start, from, String(masked[at])]);
  }
  return hideSpans(text, spans);
}

/** `captureConsoleIntegration` keeps a call's arguments, and joins them without filling in a template. */
export const maskCapturedCall: MaskPart = (redactor, event) => {
  const given = (event as { extra?: Fields }).extra?.arguments;
  if (!Array.isArray(given)) return event;
  const masked = maskCall(redactor, given);
  const joined: MaskPart = (_, text) => (typeof text === "string" ? rejoined(text, given, masked) : text);
  return withParts({
    message: joined,
    exception: withParts({ values: each(withParts({ value: joined })) }),
    extra: withParts({ arguments: () => masked.map((value, at) => (isObject(value) ? given[at] : value)) }),
  })(redactor, event);
};

/** Gives `masked`, cut to the shape of `flattened`. Sentry made `flattened` from the original, to its own depth. */
function refilled(flattened: unknown, masked: unknown): unknown {
  if (!isObject(flattened)) return isObject(masked) || masked === undefined ? flattened : masked;
  if (!isObject(masked)) return masked;
  const entries = Object.entries(flattened).flatMap(([key, value]) => {
    // A cause stands under its name.
    if (isError(masked) && key === masked.name && !(key in masked)) return [[key, refilled(value, masked)]];
    return key in masked ? [[key, refilled(value, (masked as Fields)[key])]] : [];
  });
  return Array.isArray(flattened) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** Sentry flattens what was thrown before any hook runs, and `extraErrorDataIntegration` does so by itself. */
export function maskThrownValue(redactor: Redactor, event: Fields, thrown: unknown): void {
  if (!isObject(thrown)) return;
  // Copying an error also tells the redactor which values its message quotes.
  const masked = redactor.forCallback.field("", thrown);
  const [holder, key] = isError(thrown)
    ? ["contexts", thrown.name || thrown.constructor.name]
    : ["extra", "__serialized__"];
  const parts = event[holder] as Fields | undefined;
  if (parts?.[key] !== undefined) event[holder] = { ...parts, [key]: refilled(parts[key], masked) };
}

const withVariables = withParts({ stacktrace: withParts({ frames: each(withParts({ vars: asData })) }) });

const exception: MaskPart = (redactor, part) => {
  redactor.noteError((part as Fields).value);
  return withParts({ value: asText, mechanism: withParts({ data: asData }) })(redactor, withVariables(redactor, part));
};

const cookies: MaskPart = (_, part) =>
  isObject(part) ? Object.fromEntries(Object.keys(part).map((name) => [name, HIDDEN])) : part && HIDDEN;

const request: MaskPart = (redactor, part) => {
  const masked = maskAttributes(redactor, withParts({ headers: maskAttributes })(redactor, part)) as Fields;
  return isObject(part) && "cookies" in part ? { ...masked, cookies: cookies(redactor, part.cookies) } : masked;
};

const contexts: MaskPart = (redactor, part) => {
  const { trace, ...others } = part as Fields;
  const masked = asData(redactor, withParts({ feedback: maskAttributes })(redactor, others)) as Fields;
  return trace
    ? { ...masked, trace: withParts({ data: maskAttributes, description: asSpanName })(redactor, trace) }
    : masked;
};

const ordinaryBreadcrumb = withParts({ message: asText, data: maskAttributes });

/** The message of a query's breadcrumb is its statement. */
const queryBreadcrumb = withParts({ message: asSpanName, data: maskAttributes });

const breadcrumb: MaskPart = (redactor, part) => {
  const isQuery = isObject(part) && [(part as Fields).type, (part as Fields).category].includes("query");
  return (isQuery ? queryBreadcrumb : ordinaryBreadcrumb)(redactor, part);
};

const withLinks = { links: each(withParts({ attributes: maskAttributes })) };

/** A span in the form that a transaction has. */
export const maskStaticSpan = withParts({ description: asSpanName, data: maskAttributes, ...withLinks });

/** What Sentry itself says about an event, the build or the SDK. Some of their keys look like secret names. */
const MADE_BY_SENTRY = ["release", "dist", "modules", "sdk", "debug_meta", "measurements", "sdkProcessingMetadata"];

/** The last step, after the app's own `beforeSend`. Exceptions come first, since other texts may quote them. */
export const maskEvent = withAllParts(
  {
    exception: withParts({ values: each(exception) }),
    threads: withParts({ values: each(withVariables) }),
    ...{ message: asText, transaction: asSpanName, fingerprint: each(asText) },
    logentry: withParts({ formatted: asText, message: asText, params: asData }),
    ...{ extra: asData, user: asData, tags: maskAttributes, contexts, request },
    breadcrumbs: each(breadcrumb),
    spans: each(maskStaticSpan),
    urls: each((redactor, url) => redactor.address(String(url))),
  },
  MADE_BY_SENTRY,
);

/** The user of a session is known by an id, a name or an e-mail address. */
export const maskSession = withParts({
  did: (redactor, id) => redactor.forLine.field(String(id).includes("@") ? "email" : "did", id),
  attrs: asData,
});
