/** The parts of a pino logger that its types leave out. */
import { channel } from "node:diagnostics_channel";
import pino, { type DestinationStream, type Logger } from "pino";
import { flatJoin } from "../../layouts/line.js";
import { isObject, type Fields } from "../../values/kinds.js";

export type Serializer = (value: unknown) => unknown;
export type Serializers = Record<string, Serializer | undefined>;
export type Formatter = (record: Fields) => Fields;
export type PinoWrite = (this: Logger, record: object | null | undefined, message: unknown, level: number) => void;

/** Turns one value into JSON. pino passes a second function, for a value with a cycle. */
export type Stringify = (value: unknown, fallback?: unknown) => string | undefined;

const symbols = pino.symbols as typeof pino.symbols & Record<"msgPrefixSym" | "nestedKeyStrSym", symbol>;
const { asJsonSym, chindingsSym, endSym, formattersSym, hooksSym, lsCacheSym, mixinSym, msgPrefixSym } = symbols;
const { needsMetadataGsym, nestedKeyStrSym, serializersSym, streamSym, stringifiersSym, stringifySafeSym } = symbols;
const { stringifySym, timeSym, writeSym } = symbols;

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

const TRACE_START = channel("tracing:pino_asJson:start");
const TRACE_END = channel("tracing:pino_asJson:end");

/** Puts a line together as pino does, from fields that have been written already, and sends it to the destination. */
export class LineWriter {
  /** pino's own method for a line, unless a monitoring agent has wrapped it already. */
  private readonly asJson: unknown;
  private readonly nestedStart: string;
  private readonly messageLabel: string;
  private readonly messageEnd: string;
  private readonly end: string;
  private readonly streamWrite: ((line: string) => string) | undefined;

  constructor(root: Logger, messageKey: string) {
    this.asJson = Object.hasOwn(root, asJsonSym) ? undefined : read(root, asJsonSym);
    this.nestedStart = read(root, nestedKeyStrSym);
    this.messageLabel = flatJoin(',"', messageKey, '":"');
    this.end = read(root, endSym);
    this.messageEnd = flatJoin('"', this.end);
    this.streamWrite = read<{ streamWrite?(line: string): string }>(root, hooksSym).streamWrite;
  }

  /**
   * Whether anyone is shown a record on its way to the line: a formatter, a mixin, a destination that asks for it, or a
   * monitoring agent that has wrapped the logger or listens to pino's channel.
   */
  showsRecords(logger: Logger): boolean {
    const parts = logger as unknown as Fields;
    if (parts[asJsonSym] !== this.asJson || parts[mixinSym] || formattersOf(logger).log) return true;
    return (
      (parts[streamSym] as Fields)[needsMetadataGsym] === true || TRACE_START.hasSubscribers || TRACE_END.hasSubscribers
    );
  }

  /** Each of the fields stands behind a comma, and the message is escaped. */
  write(logger: Logger, level: number, fields: string, message: string | undefined): void {
    const parts = logger as unknown as Fields;
    const start =
      (parts[lsCacheSym] as string[])[level] + (parts[timeSym] as () => string)() + (parts[chindingsSym] as string);
    const body = this.nestedStart && fields ? `${this.nestedStart}${fields.slice(1)}}` : fields;
    const line = start + body + (message === undefined ? this.end : this.messageLabel + message + this.messageEnd);
    (parts[streamSym] as DestinationStream).write(this.streamWrite ? this.streamWrite(line) : line);
  }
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

/** Does what a level's method does with a record and a finished message, unless the record may be an HTTP message. */
export function writeAtOnce(logger: Logger, record: unknown, message: unknown, level: number): boolean {
  if (!isObject(record) || typeof message !== "string" || prefixOf(logger) !== undefined) return false;
  if ((record as Fields).socket || (record as Fields).setHeader) return false;
  ((logger as unknown as Fields)[writeSym] as PinoWrite).call(logger, record, message, level);
  return true;
}

/**
 * pino gives a logger so many properties at once that V8 keeps them in a hash table, and a line reads a dozen. V8 lays
 * an object out for quick reading once the keys of something that inherits from it have been listed.
 */
export function speedUpReads(logger: Logger): void {
  for (const key in Object.create(logger)) void key;
}
