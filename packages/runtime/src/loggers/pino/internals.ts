/** The parts of a pino logger that its types leave out. */
import pino, { type Logger } from "pino";
import type { Fields } from "../copy/redactor.js";

export type Serializer = (value: unknown) => unknown;
export type Serializers = Record<string, Serializer | undefined>;
export type Formatter = (record: Fields) => Fields;
export type Write = (this: Logger, record: object | null | undefined, message: unknown, level: number) => void;

const { formattersSym, serializersSym, writeSym } = pino.symbols;

export function serializersOf(logger: Logger): Serializers {
  return Reflect.get(logger, serializersSym);
}

export function formattersOf(logger: Logger): { log?: Formatter; bindings: Formatter } {
  return Reflect.get(logger, formattersSym);
}

/** Wraps the method that is given each record and its finished message, by the logger and by its children. */
export function wrapWrite(logger: Logger, wrap: (write: Write) => Write): void {
  Reflect.set(logger, writeSym, wrap(Reflect.get(logger, writeSym)));
}
