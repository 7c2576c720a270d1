import pino, { type Bindings, type Logger } from "pino";
import { threw } from "../../print/slot.js";
import { isError, isObject } from "../../values/kinds.js";
import { stringifyWithTexts } from "../copy/json-text.js";
import type { FieldOverride } from "../copy/record-copier.js";
import type { Fields, Redactor } from "../redactor.js";
import {
  formattersOf,
  prefixOf,
  redactsPaths,
  serializersOf,
  showsRecordsToStream,
  wrapStringify,
  type Formatter,
  type PinoWrite,
  type Serializer,
  type Serializers,
} from "./internals.js";

/** Marks a logger, and so its children, on which pino's own `redact` is on. */
const REDACTS_PATHS: unique symbol = Symbol("tostringer.redactsPaths");

/** Stands between pino and the app's callbacks: each is given masked values, and what it returns is masked again. */
export class Guard {
  private readonly guarded = new WeakSet<object>();
  /** Those of the logger that is writing, which may be a child of the one that has the formatter. */
  private writing: Serializers = {};

  constructor(
    private readonly redactor: Redactor,
    private readonly messageKey: string,
    private readonly errorKey: string,
  ) {}

  /** pino's own error serialiser only rearranges the masked error that it is given. */
  serializers(given: Serializers): Serializers {
    const guard = (key: string, serialize: Serializer | undefined): Serializer | undefined => {
      if (!serialize || serialize === pino.stdSerializers.err || this.guarded.has(serialize)) return serialize;
      return this.remember((value: unknown) =>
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
    return this.remember((bindings: Fields = {}) => this.record(format(this.exposed(bindings)), serializers));
  }

  /** Bindings are serialised once, when they are given. */
  bindings(bindings: Bindings, format: Formatter | undefined, serializers: Serializers): Bindings {
    return !isObject(bindings) || (format && this.guarded.has(format)) ? bindings : this.record(bindings, serializers);
  }

  exposed(record: unknown): Fields {
    return (isObject(record) ? this.redactor.forCallback.fields(this.redactor.spreadable(record)) : record) as Fields;
  }

  /** pino has filled in the message by now, and has shown the record to nobody. */
  write(write: PinoWrite): PinoWrite {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `this` is the logger below
    const guard = this;
    return function (given, message, level) {
      const outer = guard.writing;
      guard.writing = serializersOf(this);
      try {
        const record = given && guard.written(given, this);
        // After the record, whose errors it may quote.
        const text = typeof message === "string" ? guard.message(message, prefixOf(this)) : message;
        write.call(this, record, text, level);
      } finally {
        guard.writing = outer;
        guard.redactor.forget();
      }
    };
  }

  /** pino turns each value of a record into JSON with this, and so it writes a marked object's text. */
  adopt(logger: Logger): void {
    if (redactsPaths(logger)) Reflect.set(logger, REDACTS_PATHS, true);
    wrapStringify(logger, (stringify) => (value, fallback) => {
      // pino-http calls this with the app's own object, to learn whether a logger has it among its bindings already.
      const isRaw = fallback === undefined && isObject(value);
      return stringifyWithTexts(stringify, isRaw ? this.record(value, {}) : value, fallback);
    });
  }

  /** A prefix such as `auth: ` is no label for the message that follows it. It was masked when it was given. */
  private message(text: string, prefix: string | undefined): string {
    if (!prefix || prefix.endsWith("=") || !text.startsWith(prefix)) return this.redactor.text(text);
    return prefix + this.redactor.text(text.slice(prefix.length));
  }

  private written(given: object, logger: Logger): Fields {
    const record = given instanceof Error ? { [this.errorKey]: given } : given;
    if (formattersOf(logger).log) return this.exposed(record);
    return this.record(record, this.writing, this.errorKey, !(REDACTS_PATHS in logger || showsRecordsToStream(logger)));
  }

  /** A record as it is written, but for the fields that a serialiser has yet to see. */
  private record(given: object, serializers: Serializers, errorKey?: string, takesText = false): Fields {
    if (!isObject(given)) return given;
    const { forCallback, forLine } = this.redactor;
    const override: FieldOverride = (key, value) => {
      if (key === this.messageKey && !serializers[key]) return forLine.field("message", value);
      const serialize = serializers[key] ?? (key === errorKey ? serializers.err : undefined);
      if (!serialize) return undefined;
      if (this.guarded.has(serialize)) return forCallback.field(this.nameOf(key), value);
      // pino's own serialiser reads the copy.
      const copy = forLine.field(this.nameOf(key), value);
      return isErrorLike(value) && isObject(copy) ? forLine.whole(value) : copy;
    };
    return forLine.fields(this.redactor.spreadable(given), override, takesText);
  }

  private nameOf(key: string): string {
    return key === this.messageKey ? "message" : key;
  }

  private remember<Callback extends object>(callback: Callback): Callback {
    this.guarded.add(callback);
    return callback;
  }
}

/** A serialiser that works on the original may fail on the copy, as a marked object's has no methods. */
function attempt(serialize: Serializer, value: unknown): unknown {
  try {
    return serialize(value);
  } catch (thrown) {
    return threw(thrown);
  }
}

/** What pino's error serialiser opens though it is no error. */
function isErrorLike(value: unknown): boolean {
  return isObject(value) && !isError(value) && typeof (value as Fields).message === "string";
}
