/** Logs, metrics and streamed spans. Sentry sends them in batches, and writes each attribute with its type. */
import type { Fields, Redactor } from "../../loggers/copy/redactor.js";
import { isObject } from "../../values/kinds.js";
import { maskAttributes } from "../attributes.js";
import { asText, each, withParts, type MaskPart } from "../parts.js";
import { asSpanName } from "../statements.js";
import { maskParameters, PARAMETER } from "./templates.js";

const MAX_REMEMBERED = 1000;

export class Records {
  /** The JSON of objects that are masked already. To search it again would undo a mask that keeps part of a value. */
  private readonly maskedTexts = new Set<unknown>();

  /** Sentry turns an attribute that is an object into JSON as soon as a log or a metric is captured. */
  maskBeforeFlattening(redactor: Redactor, record: Fields): void {
    const attributes = { ...(record.attributes as Fields) };
    const names = Object.keys(attributes).filter((name) => name.startsWith(PARAMETER));
    const values = names.map((name) => attributes[name]);
    const masked = maskParameters(redactor, attributes["sentry.message.template"] ?? "", values);
    names.forEach((name, at) => (attributes[name] = masked[at]));

    if (this.maskedTexts.size > MAX_REMEMBERED) this.maskedTexts.clear();
    record.attributes = maskAttributes(redactor, attributes);
    for (const value of Object.values(record.attributes as Fields))
      if (isObject(value)) this.maskedTexts.add(JSON.stringify(value));
    if (record.message !== undefined) record.message = redactor.text(String(record.message));
  }

  private readonly typedAttributes: MaskPart = (redactor, attributes) => {
    if (!isObject(attributes)) return attributes;
    const entries = Object.entries(attributes as Record<string, Fields>).map(([name, typed]) => {
      if (this.maskedTexts.has(typed.value)) return [name, typed];
      const [[shownName, value]] = Object.entries(maskAttributes(redactor, { [name]: typed.value }) as Fields) as [
        [string, unknown],
      ];
      return [shownName, { ...typed, value, type: typeof value === "string" ? "string" : typed.type }];
    });
    return Object.fromEntries(entries);
  };

  readonly maskBatch = withParts({
    items: each(
      withParts({
        ...{ body: asText, name: asSpanName, attributes: this.typedAttributes },
        links: each(withParts({ attributes: this.typedAttributes })),
      }),
    ),
  });
}
