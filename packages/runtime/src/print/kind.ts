/** The one decision on what an object is. The general path, direct code and the loggers' copier all start from it. */
import { isBinary, isError, isPlain, isThenable } from "../values/kinds.js";
import { hasPrintingHook, hidesItems } from "./instances/own-output.js";
import { isMarked } from "./shape.js";

export type Kind =
  | "marked"
  | "list"
  /** A plain object, whose keys are data. */
  | "record"
  | "date"
  | "set"
  | "map"
  /** `Headers`, `URLSearchParams` or `FormData`. */
  | "webEntries"
  | "url"
  | "regexp"
  /** A primitive in an object, as `new String("a")` makes. */
  | "boxed"
  | "binary"
  | "error"
  /** A promise or a query. It holds unnamed data, and to ask it anything may start it. */
  | "thenable"
  /** A stream, or an HTTP message. It holds unnamed data in its buffers. */
  | "stream"
  /** It has a `toJSON` or another hook by which it chooses its output, maybe to keep its fields out of sight. */
  | "selfPrinting"
  | "instance";

const BUILT_IN: Record<string, Kind> = {
  Date: "date",
  Set: "set",
  Map: "map",
  Headers: "webEntries",
  URLSearchParams: "webEntries",
  FormData: "webEntries",
  URL: "url",
  RegExp: "regexp",
  String: "boxed",
  Number: "boxed",
  Boolean: "boxed",
  BigInt: "boxed",
  Symbol: "boxed",
};

const BY_TAG = new Map(Object.entries(BUILT_IN).map(([name, kind]) => [`[object ${name}]`, kind]));

function isStream({ pipe, on }: { pipe?: unknown; on?: unknown }): boolean {
  return typeof pipe === "function" && typeof on === "function";
}

function kindOfInstance(value: object): Kind {
  if (isError(value)) return "error";
  if (isBinary(value)) return "binary";
  if (isThenable(value)) return "thenable";
  if (isStream(value)) return "stream";
  return hasPrintingHook(value) ? "selfPrinting" : "instance";
}

export function kindOf(value: object): Kind {
  if (isMarked(value)) return "marked";
  if (Array.isArray(value)) return hidesItems(value) ? "selfPrinting" : "list";
  if (isPlain(value)) return hasPrintingHook(value) ? "selfPrinting" : "record";
  const kind = BY_TAG.get(Object.prototype.toString.call(value)) ?? kindOfInstance(value);
  return (kind === "map" || kind === "set") && hidesItems(value) ? "selfPrinting" : kind;
}
