/** The parts of a pino logger that its types leave out. */
import { channel } from "node:diagnostics_channel";
import pino, { type Logger } from "pino";
import type { Fields } from "../../values/kinds.js";
import { stringJson } from "./json-writer.js";

export type Serializer = (value: unknown) => unknown;
export type Serializers = Record<string, Serializer | undefined>;
export type Formatter = (record: Fields) => Fields;
export type PinoWrite = (this: Logger, record: object | null | undefined, message: unknown, level: number) => void;

/** Turns one value into JSON. pino passes a second function, for a value with a cycle. */
export type Stringify = (value: unknown, fallback?: unknown) => string | undefined;

export type AsJson = (this: Logger, record: unknown, message: unknown, level: number, time: string) => string;

const symbols = pino.symbols as typeof pino.symbols & Record<"msgPrefixSym" | "nestedKeyStrSym", symbol>;
const { asJsonSym, chindingsSym, endSym, formattersSym, lsCacheSym, mixinSym, msgPrefixSym, needsMetadataGsym } =
  symbols;
const { nestedKeyStrSym, serializersSym, streamSym, stringifiersSym, stringifySafeSym, stringifySym, writeSym } =
  symbols;

function read<Part>(holder: object, key: symbol): Part {
  return (holder as Record<symbol, Part>)[key]!;
}

export function serializersOf(logger: Logger): Serializers {
  return (logger as unknown as Fields)[serializersSym] as Serializers;
}

export function formattersOf(logger: Logger): { log?: Formatter; bindings: Formatter } {
  return (logger as unknown as Fields)[formattersSym] as { bindings: Formatter };
}

/** What the logger and its parents put before each message. */
export function prefixOf(logger: Logger): string | undefined {
  return (logger as unknown as Fields)[msgPrefixSym] as string | undefined;
}

/** Whether pino's own `redact` is on, which looks into the values of a record. */
export function redactsPaths(logger: Logger): boolean {
  return Reflect.ownKeys(read(logger, stringifiersSym)).length > 0;
}

const TRACING = ["start", "end"].map((event) => channel(`tracing:pino_asJson:${event}`));

/**
 * Whether anyone is shown a record on its way to the line: a formatter, a mixin, a destination that asks for it, or a
 * monitoring agent that has wrapped the logger or listens to pino's channel.
 */
export function showsRecords(logger: Logger, asJson: AsJson | undefined): boolean {
  const parts = logger as unknown as Fields;
  if (parts[asJsonSym] !== asJson || parts[mixinSym] || formattersOf(logger).log) return true;
  return (
    (parts[streamSym] as Fields)[needsMetadataGsym] === true || TRACING[0]!.hasSubscribers || TRACING[1]!.hasSubscribers
  );
}

/** A record whose fields have been written already, each behind a comma. */
export class WrittenFields {
  constructor(readonly json: string) {}
}

/** Lets a logger and its children write {@link WrittenFields}, unless someone else has wrapped the same method. */
export function takeWrittenFields(logger: Logger, messageKey: string): AsJson | undefined {
  if (Object.hasOwn(logger, asJsonSym)) return undefined;
  const original = read<AsJson>(logger, asJsonSym);
  const [nestedStart, end] = [read<string>(logger, nestedKeyStrSym), read<string>(logger, endSym)];
  const messageLabel = `,"${messageKey}":`;
  const asJson: AsJson = function (record, message, level, time) {
    if (!(record instanceof WrittenFields)) return original.call(this, record, message, level, time);
    const parts = this as unknown as Fields;
    const start = (parts[lsCacheSym] as string[])[level] + time + (parts[chindingsSym] as string);
    const fields = nestedStart && record.json ? `${nestedStart}${record.json.slice(1)}}` : record.json;
    return start + fields + (message === undefined ? end : messageLabel + stringJson(message as string) + end);
  };
  Reflect.set(logger, asJsonSym, asJson);
  return asJson;
}

/** Adds written fields to those that a logger puts in every line. */
export function addBindings(logger: Logger, json: string): void {
  ((logger as unknown as Fields)[chindingsSym] as string) += json;
}

export function stringifyAsPino(logger: Logger, value: unknown): string | undefined {
  return read<Stringify>(logger, stringifySym)(value, read(logger, stringifySafeSym));
}

/** Wraps the method that is given each record and its finished message, by the logger and by its children. */
export function wrapWrite(logger: Logger, wrap: (write: PinoWrite) => PinoWrite): void {
  Reflect.set(logger, writeSym, wrap(read(logger, writeSym)));
}

/** Wraps the function that turns each value into JSON, unless the logger inherits it. */
export function wrapStringify(logger: Logger, wrap: (stringify: Stringify) => Stringify): void {
  if (Object.hasOwn(logger, stringifySym)) Reflect.set(logger, stringifySym, wrap(read(logger, stringifySym)));
}
