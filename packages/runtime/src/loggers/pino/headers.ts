/**
 * A request's headers are many and long, and a serialiser often reads just one, as Fastify's does. Such a serialiser gets
 * a view of them, so that the others are not searched. Any other gets a copy, since `structuredClone` refuses a view.
 */
import type { Profile } from "../../copy/frame.js";
import { LazyFields, View } from "../../copy/instances.js";
import { isLiteral, type Fields } from "../../values/kinds.js";
import { remember } from "../../values/remember.js";
import type { Serializer } from "./internals.js";

/** The start of a function that has one plain parameter. */
const PARAMETER = /^(?:[\w\s]*\(\s*(\w+)\s*\)|(\w+))\s*(?:=>|\{)/;

/** The headers as a value, and not as what a member is read from, as in `headers.host` or `headers && headers[name]`. */
const HEADERS_THEMSELVES = /\bheaders\b(?!\s*(?:[[.]|\?\.|&&))/;

/** Whether a serialiser's source shows that it hands neither the request nor its headers to other code. */
export const readsOnlyMembers = remember((serialize: Serializer): boolean => {
  const source = Function.prototype.toString.call(serialize);
  const start = PARAMETER.exec(source);
  if (!start) return false;
  const body = source.slice(start[0].length);
  const requestItself = new RegExp(String.raw`\b${start[1] ?? start[2]}\b(?!\??\.\w)|\barguments\b`);
  return !requestItself.test(body) && !HEADERS_THEMSELVES.test(body);
});

class HeadersView extends View {
  override getPrototypeOf(): object {
    return Object.prototype;
  }

  protected override addProperties({ copier, frame }: LazyFields, target: object): void {
    copier.fill(target, frame.source, frame);
  }
}

function hasHeaders(request: object, headers: object): boolean {
  try {
    return !isLiteral(request) && (request as Fields).headers === headers;
  } catch {
    return false;
  }
}

/** The nesting of what a field of a log record holds. */
const IN_FIELD = 2;

export const viewHeaders: Profile["intercept"] = (copier, frame, kind) => {
  const { source, parent } = frame;
  const isHeaders = kind === "record" && parent!.nesting === IN_FIELD && hasHeaders(parent!.source, source);
  return isHeaders && isLiteral(source) ? new HeadersView(new LazyFields(copier, frame)).open() : undefined;
};
