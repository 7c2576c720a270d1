import pino, { type Bindings, type Logger } from "pino";
import type { FieldOverride } from "../../copy/frame.js";
import { isMarked } from "../../protocol/definition.js";
import { isError, isObject, type Fields } from "../../values/kinds.js";
import type { Redactor } from "../redactor.js";
import {
  formattersOf,
  LineWriter,
  prefixOf,
  redactsPaths,
  serializersOf,
  wrapStringify,
  wrapWrite,
  type Formatter,
  type Serializer,
  type Serializers,
} from "./internals.js";
import { jsonEscaped } from "./json-writer.js";
import { attempt, RecordWriter } from "./record-writer.js";

/** Marks a logger, and so its children, on which pino's own `redact` is on. */
const REDACTS_PATHS: unique symbol = Symbol("tostringer.redactsPaths");

/** Whether a child's bindings have a key that pino leaves out of them. */
function hasOptions(bindings: object): boolean {
  return "level" in bindings || "serializers" in bindings || "formatters" in bindings || "customLevels" in bindings;
}

/** Stands between pino and the app's callbacks: each is given masked values, and what it returns is masked again. */
export class Guard {
  /** The app's own callback behind each that has been guarded. */
  private readonly guarded = new WeakMap<object, Serializer | Formatter>();
  private readonly writer: RecordWriter;

  /** Those of the logger that is writing, which may be a child of the one that has the formatter. */
  private writing: Serializers = {};

  constructor(
    private readonly redactor: Redactor,
    private readonly messageKey: string,
    private readonly errorKey: string,
  ) {
    this.writer = new RecordWriter(redactor, messageKey, (serialize) => this.guarded.get(serialize) as Serializer);
  }

  serializers(given: Serializers): Serializers {
    const guard = (key: string, serialize: Serializer | undefined): Serializer | undefined => {
      if (!serialize || serialize === pino.stdSerializers.err || this.guarded.has(serialize)) return serialize;
      return this.remember(serialize, (value) =>
        this.redactor.forLine.field(this.nameOf(key), attempt(serialize, value)),
      );
    };
    // As pino does for a child, this takes inherited keys and symbols too: Fastify chains its serialisers by prototype.
    const guarded: Serializers = { ...given };
    for (const key in given) guarded[key] = guard(key, given[key]);
    return guarded;
  }

  logFormatter(format: Formatter): Formatter {
    return (record) => this.record(format(record), this.writing, this.errorKey);
  }

  bindingsFormatter(format: Formatter, serializers: Serializers): Formatter {
    // With `base: undefined`, pino still calls this.
    return this.remember(format, (bindings: Fields = {}) => this.record(format(this.exposed(bindings)), serializers));
  }

  /** Bindings are serialised once, when they are given. */
  bindings(bindings: Bindings, format: Formatter | undefined, serializers: Serializers): Bindings {
    return !isObject(bindings) || (format && this.guarded.has(format)) ? bindings : this.record(bindings, serializers);
  }

  exposed(record: unknown): Fields {
    return (isObject(record) ? this.redactor.forCallback.fields(this.redactor.spreadable(record)) : record) as Fields;
  }

  /** A child's bindings as they stand in a line, or `undefined` if pino has to be given a copy of them. */
  writtenBindings(bindings: Bindings, parent: Logger, serializers: Serializers): string | undefined {
    if (!isObject(bindings) || REDACTS_PATHS in parent || hasOptions(bindings)) return undefined;
    return this.writer.fields(this.writer.start(), this.redactor.spreadable(bindings), parent, serializers);
  }

  /** Stands before the method to which pino gives each record. It has filled in the message, and shown the record to nobody. */
  guardWrites(logger: Logger): void {
    const lines = new LineWriter(logger, this.messageKey);
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `this` is the logger below
    const guard = this;
    wrapWrite(
      logger,
      (write) =>
        function (given, message, level) {
          const outer = guard.writing;
          guard.writing = serializersOf(this);
          try {
            const record = given && guard.recordOf(given);
            if (
              guard.isUnseen(this, message) &&
              !lines.showsRecords(this) &&
              guard.writeLine(lines, this, record, message as string, level)
            )
              return;
            const copy = record && guard.copied(record, this);
            // After the record, whose errors it may quote.
            write.call(
              this,
              copy,
              typeof message === "string" ? guard.message(message, prefixOf(this)) : message,
              level,
            );
          } finally {
            guard.writing = outer;
            guard.redactor.forget();
          }
        },
    );
  }

  /** For a logger, and for each child that has `redact` of its own. */
  adopt(logger: Logger): void {
    if (redactsPaths(logger)) Reflect.set(logger, REDACTS_PATHS, true);
    wrapStringify(logger, (stringify) => (value, fallback) => {
      // pino-http calls this with the app's own object, to learn whether a logger has it among its bindings already.
      const isRaw = fallback === undefined && isObject(value);
      return stringify(isRaw ? this.record(value, {}) : value, fallback);
    });
  }

  private recordOf(given: object): Fields {
    return (given instanceof Error ? { [this.errorKey]: given } : this.redactor.spreadable(given)) as Fields;
  }

  /** Whether pino would write the message as it is, and its `redact` would leave the record alone. */
  private isUnseen(logger: Logger, message: unknown): boolean {
    const isText = typeof message === "string" || message === undefined;
    return isText && !this.writing[this.messageKey] && !(logger as unknown as Fields)[REDACTS_PATHS];
  }

  /** Writes a line in one pass, or gives `false` if its record needs a copy after all. */
  private writeLine(
    lines: LineWriter,
    logger: Logger,
    record: Fields | null | undefined,
    message: string | undefined,
    level: number,
  ): boolean {
    const writer = this.writer.start();
    const fields = record ? this.writer.fields(writer, record, logger, this.writing, this.errorKey) : "";
    if (fields === undefined) return false;
    const prefix = prefixOf(logger);
    const shown =
      message === undefined ? record && this.errorMessage(record) : prefix ? this.message(message, prefix) : undefined;
    lines.write(
      logger,
      level,
      fields,
      typeof shown === "string" ? jsonEscaped(shown) : message && writer.message(message),
    );
    return true;
  }

  /** The message that pino gives a line which has an error and no message. */
  private errorMessage(record: Fields): string | undefined {
    const error = record[this.errorKey];
    if (!isObject(error) || record[this.messageKey] !== undefined) return undefined;
    const { forCallback, forLine } = this.redactor;
    const holder = isError(error) && !isMarked(error) ? error : (forCallback.field(this.errorKey, error) as Fields);
    const text = holder === error ? forLine.field("message", holder.message) : holder.message;
    return text === undefined || isObject(text) ? undefined : String(text);
  }

  /** A prefix such as `auth: ` is no label for the message that follows it. It was masked when it was given. */
  private message(text: string, prefix: string | undefined): string {
    if (!prefix || prefix.endsWith("=") || !text.startsWith(prefix)) return this.redactor.text(text);
    return prefix + this.redactor.text(text.slice(prefix.length));
  }

  private copied(record: Fields, logger: Logger): Fields {
    return formattersOf(logger).log ? this.exposed(record) : this.record(record, this.writing, this.errorKey);
  }

  /** A record as it is written, but for the fields that a serialiser has yet to see. */
  private record(given: object, serializers: Serializers, errorKey?: string): Fields {
    if (!isObject(given)) return given;
    const { forCallback, forLine } = this.redactor;
    const override: FieldOverride = (key, value) => {
      if (key === this.messageKey && !serializers[key]) return forLine.field("message", value);
      const serialize = serializers[key] ?? (key === errorKey ? serializers.err : undefined);
      if (!serialize) return undefined;
      const name = this.nameOf(key);
      return this.guarded.has(serialize)
        ? forCallback.field(name, value)
        : this.writer.copyForErrorSerializer(name, value);
    };
    return forLine.fields(this.redactor.spreadable(given), override);
  }

  private nameOf(key: string): string {
    return key === this.messageKey ? "message" : key;
  }

  private remember<Callback extends Serializer | Formatter>(own: Callback, guarded: Callback): Callback {
    this.guarded.set(guarded, own);
    return guarded;
  }
}
