/** The parts of a pino logger that its types leave out. */
import pino, { type Logger } from "pino";
import type { Fields } from "../redactor.js";

export type Serializer = (value: unknown) => unknown;
export type Serializers = Record<string, Serializer | undefined>;
export type Formatter = (record: Fields) => Fields;
export type PinoWrite = (this: Logger, record: object | null | undefined, message: unknown, level: number) => void;

/** Turns one value into JSON. pino passes a second function, for a value with a cycle. */
export type Stringify = (value: unknown, fallback?: unknown) => string | undefined;

const { formattersSym, needsMetadataGsym, serializersSym, streamSym, stringifiersSym, stringifySym, writeSym } =
  pino.symbols;

function read<Part>(holder: object, key: symbol): Part {
  return (holder as Record<symbol, Part>)[key]!;
}

export function serializersOf(logger: Logger): Serializers {
  return (logger as unknown as Fields)[serializersSym] as Serializers;
}

export function formattersOf(logger: Logger): { log?: Formatter; bindings: Formatter } {
  return (logger as unknown as Fields)[formattersSym] as { bindings: Formatter };
}

const { msgPrefixSym } = pino.symbols as unknown as { msgPrefixSym: symbol };

/** What the logger and its parents put before each message. */
export function prefixOf(logger: Logger): string | undefined {
  return (logger as unknown as Fields)[msgPrefixSym] as string | undefined;
}

/** Whether pino's own `redact` is on, which looks into the values of a record. */
export function redactsPaths(logger: Logger): boolean {
  return Reflect.ownKeys(read(logger, stringifiersSym)).length > 0;
}

/** Whether the destination is shown each record beside its line. */
export function showsRecordsToStream(logger: Logger): boolean {
  return ((logger as unknown as Fields)[streamSym] as Fields)[needsMetadataGsym] === true;
}

/** Wraps the method that is given each record and its finished message, by the logger and by its children. */
export function wrapWrite(logger: Logger, wrap: (write: PinoWrite) => PinoWrite): void {
  Reflect.set(logger, writeSym, wrap(read(logger, writeSym)));
}

/** Wraps the function that turns each value into JSON, unless the logger inherits it. */
export function wrapStringify(logger: Logger, wrap: (stringify: Stringify) => Stringify): void {
  if (Object.hasOwn(logger, stringifySym)) Reflect.set(logger, stringifySym, wrap(read(logger, stringifySym)));
}
