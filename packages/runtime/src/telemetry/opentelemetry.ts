import type { PrintOptions } from "../api/call-options.js";
import type { Redactor } from "../loggers/redactor.js";
import { isObject, type Fields } from "../values/kinds.js";
import { remember } from "../values/remember.js";
import { asSpanName, maskAttributes } from "./attributes.js";
import { asText, each, telemetryRedactor, withParts } from "./parts.js";

/** What OpenTelemetry asks of an exporter of spans or of log records. */
export interface Exporter<Item, Result> {
  export(items: Item[], resultCallback: (result: Result) => void): void;
  shutdown(): Promise<void>;
  forceFlush?(): Promise<void>;
}

const withAttributes = withParts({ attributes: maskAttributes });

/** A span has the first five parts, and a log record has attributes and the last two. */
const maskItem = withParts({
  name: asSpanName,
  attributes: maskAttributes,
  events: each(withParts({ name: asText, attributes: maskAttributes })),
  links: each(withAttributes),
  status: withParts({ message: asText }),
  body: (redactor, body) => redactor.forLine.field("message", body),
  eventName: asText,
});

function maskedResource(redactor: Redactor, resource: object): Fields {
  const copy = withAttributes(redactor, resource) as Fields;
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

  function masked(item: Item, maskResource: (resource: object) => unknown): Item[] {
    try {
      noteErrors(redactor, item as Fields);
      const copy = maskItem(redactor, item) as Fields;
      if (isObject(copy.resource)) copy.resource = maskResource(copy.resource);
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
      // An exporter groups items by their resource, which holds the process's command line.
      const maskResource = remember((resource: object) => maskedResource(redactor, resource));
      exporter.export(
        items.flatMap((item) => masked(item, maskResource)),
        resultCallback,
      );
    },
    shutdown: () => exporter.shutdown(),
    forceFlush: async () => exporter.forceFlush?.(),
  };
}
