/** What an object is. It can choose its own output in several ways, and may hide itself in any one of them. */
import { ISO_DATE } from "../detect/gate.js";
import { inspectHook, isMarked } from "../protocol/definition.js";
import { isBinary, isDate, isError, isObject, isPlain, isThenable, ownText, type Fields } from "../values/kinds.js";

type Hooked = Record<string | symbol, (...parameters: unknown[]) => unknown>;

/** `in` comes first, since a validated environment throws when a key that it lacks is read. */
export function hasHook(value: object, hook: string | symbol): boolean {
  return hook in value && typeof (value as Hooked)[hook] === "function";
}

export function hasToJson(value: unknown): value is { toJSON(key?: string): unknown } {
  return isObject(value) && "toJSON" in value && typeof value.toJSON === "function";
}

/** Whether it chooses how it is inspected or turned into text. */
function hasTextHook(value: object): boolean {
  return (
    (inspectHook in value || Symbol.toPrimitive in value) &&
    (hasHook(value, inspectHook) || hasHook(value, Symbol.toPrimitive))
  );
}

export function hasPrintingHook(value: object): boolean {
  return hasToJson(value) || hasTextHook(value);
}

/** A collection with hooks of its own is listed only if its JSON is an object or a list, and no mere label. */
export function hidesItems(collection: object): boolean {
  return hasToJson(collection) ? !isObject(collection.toJSON()) : hasTextHook(collection);
}

const INSPECT_PARAMETERS = [2, { stylize: String }, String];

/** What an object's `toString` says, unless another of its hooks gives a text that leaves this out. */
export function agreedText(value: object): string | undefined {
  const text = ownText(value);
  const call = (hook: string | symbol, ...parameters: unknown[]): unknown =>
    hasHook(value, hook) ? (value as Hooked)[hook]!(...parameters) : text;
  if (text === undefined) return undefined;
  const json = call("toJSON");
  // A moment in time has many spellings.
  if (typeof json === "string" && ISO_DATE.test(json)) return text;
  const outputs = [json, call(inspectHook, ...INSPECT_PARAMETERS), call(Symbol.toPrimitive, "string")];
  return outputs.every((output) => isObject(output) || String(output).includes(text)) ? text : undefined;
}

/** The own keys that an object's `toJSON` gives unchanged. There are none if it has another hook, or none at all. */
export function keysInJson(value: object): string[] {
  const json: unknown = hasToJson(value) && !hasTextHook(value) ? value.toJSON() : undefined;
  if (!isObject(json)) return [];
  const isKept = (key: string): boolean =>
    Object.is((value as Fields)[key], (json as Fields)[key]) || isDate((value as Fields)[key]);
  return Object.keys(json).filter((key) => key !== "toJSON" && Object.hasOwn(value, key) && isKept(key));
}

export type Kind =
  | "marked"
  | "list"
  /** A plain object, whose keys are data. */
  | "record"
  | "date"
  | "set"
  | "map"
  /** `Headers`, `URLSearchParams` or `FormData`. */
  | "entries"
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
  Headers: "entries",
  URLSearchParams: "entries",
  FormData: "entries",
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

/** The kind of a list, a set or a map, even if it chooses its own output. */
export function collectionKindOf(value: object): Kind | undefined {
  const kind = Array.isArray(value) ? "list" : BY_TAG.get(Object.prototype.toString.call(value));
  return kind === "list" || kind === "set" || kind === "map" ? kind : undefined;
}
