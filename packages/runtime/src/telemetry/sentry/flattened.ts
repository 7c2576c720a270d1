/**
 * A log whose arguments Sentry has turned into plain data where no hook could see them, as its reporter for consola
 * does. Any object in it may have been a marked one.
 */
import type { Redactor } from "../../loggers/redactor.js";
import { currentMarks } from "../../marks/shared.js";
import { HIDDEN } from "../../text/spans.js";
import { isObject, type Fields } from "../../values/kinds.js";

const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[^"]/y;

function objectEnd(text: string, start: number): number {
  JSON_TOKEN.lastIndex = start;
  for (let depth = 0, token; (token = JSON_TOKEN.exec(text)?.[0]);) {
    depth += Number(token === "{") - Number(token === "}");
    if (depth === 0) return JSON_TOKEN.lastIndex;
  }
  return text.length;
}

/** The keys of some data, and none of its values. */
function withoutValues(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(withoutValues);
  if (!isObject(data)) return data == null ? data : HIDDEN;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, withoutValues(value)]));
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return HIDDEN;
  }
}

function holdsRecord(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsRecord) : isObject(value);
}

/** Marks that hold by name still find their members. Without them, no value of an object can be shown to be safe. */
export function maskFlattenedLog(redactor: Redactor, log: Fields): void {
  const mask = currentMarks() ? (data: unknown): unknown => redactor.forLine.field("", data) : withoutValues;
  const attributes = { ...(log.attributes as Fields) };
  for (const [name, value] of Object.entries(attributes)) if (holdsRecord(value)) attributes[name] = mask(value);

  const text = String(log.message);
  let [message, copied] = ["", 0];
  for (let start; (start = text.indexOf('{"', copied)) >= 0;) {
    const end = objectEnd(text, start);
    const data = parsed(text.slice(start, end));
    const masked = mask(data);
    // The fields of a first argument are attributes too.
    for (const key of start === 0 && isObject(data) ? Object.keys(data) : [])
      if (key in attributes) attributes[key] = (masked as Fields)[key];
    message += text.slice(copied, start) + JSON.stringify(masked);
    copied = end;
  }
  Object.assign(log, { message: message + text.slice(copied), attributes });
}
