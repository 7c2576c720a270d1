import type { PrintOptions } from "../api/call-options.js";
import type { Redactor } from "../loggers/redactor.js";
import { isObject, type Fields } from "../values/kinds.js";
import { remember } from "../values/remember.js";
import { asSpanName, maskAttributes } from "./attributes.js";
import { asText, each, telemetryRedactor, withAllParts, withParts } from "./parts.js";

/** What OpenTelemetry asks of an exporter of spans or of log records. */
export interface Exporter<Item, Result> {
  export(items: Item[], resultCallback: (result: Result) => void): void;
  shutdown(): Promise<void>;
  forceFlush?(): Promise<void>;
}

const withAttributes = withParts({ attributes: maskAttributes });

/** An exporter groups items by these, so each is masked once. A resource holds the process's command line. */
const SHARED = ["resource", "instrumentationScope", "instrumentationLibrary"];

/** A span has the first five parts, and a log record has attributes and the last two. */
const maskItem = withAllParts(
  {
    name: asSpanName,
    attributes: maskAttributes,
    events: each(withParts({ name: asText, attributes: maskAttributes })),
    links: each(withAttributes),
    status: withParts({ message: asText }),
    body: (redactor, body) => redactor.forLine.field("message", body),
    eventName: asText,
  },
  [...SHARED, ..."spanContext parentSpanContext startTime endTime duration hrTime hrTimeObserved".split(" ")],
);

function maskedShared(redactor: Redactor, shared: object): Fields {
  const copy = withAttributes(redactor, shared) as Fields;
  if (copy.getRawAttributes) copy.getRawAttributes = () => Object.entries(copy.attributes as Fields);
  return copy;
}

/** An error is only text by now. Its message may quote a query's values, which the status and the stack repeat. */
function noteErrors(redactor: Redactor, { attributes, events, status }: Fields): void {
  const holders = [{ attributes }, ...(Array.isArray(events) ? events : [])] as { attributes?: Fields }[];
  for (const holder of holders) redactor.noteError(holder.attributes?.["exception.message"]);
  redactor.noteError((status as Fields | undefined)?.message);
}

/**
 * Wraps an exporter of spans or of log records, so that it is given masked copies. It takes the options of `redact`.
 * @example new BatchSpanProcessor(maskingExporter(new OTLPTraceExporter()))
 */
export function maskingExporter<Item extends object, Result>(
  exporter: Exporter<Item, Result>,
  redactOptions?: PrintOptions,
): Required<Exporter<Item, Result>> {
  const redactor = telemetryRedactor(redactOptions);

  function masked(item: Item, maskShared: (shared: object) => unknown): Item[] {
    try {
      noteErrors(redactor, item as Fields);
      const copy = maskItem(redactor, item) as Fields;
      for (const name of SHARED) if (isObject(copy[name])) copy[name] = maskShared(copy[name]);
      return [copy as Item];
    } catch {
      // An item that cannot be read cannot be shown to be safe.
      return [];
    } finally {
      redactor.forget();
    }
  }

  return {
    export(items, resultCallback) {
      const maskShared = remember((shared: object) => maskedShared(redactor, shared));
      exporter.export(
        items.flatMap((item) => masked(item, maskShared)),
        resultCallback,
      );
    },
    shutdown: () => exporter.shutdown(),
    forceFlush: async () => exporter.forceFlush?.(),
  };
}
