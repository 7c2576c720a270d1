import pino, {
  type Bindings,
  type ChildLoggerOptions,
  type DestinationStream,
  type Logger,
  type LoggerOptions,
} from "pino";
import type { PrintOptions } from "../api/call-options.js";
import { isError, isObject } from "../values/kinds.js";
import { Redactor, type Fields } from "./redactor.js";
import { countTokens, maskTemplate, type Template } from "./templates.js";

type Serializer = (value: unknown) => unknown;
type Serializers = Record<string, Serializer | undefined>;
type Formatter = (record: Fields) => Fields;
type LogHook = NonNullable<NonNullable<LoggerOptions["hooks"]>["logMethod"]>;
type Write = (this: Logger, record: object | null | undefined, message: unknown, level: number) => void;

const { formattersSym, serializersSym, writeSym } = pino.symbols;

function serializersOf(logger: Logger): Serializers {
  return Reflect.get(logger, serializersSym);
}

function formattersOf(logger: Logger): { log?: Formatter; bindings: Formatter } {
  return Reflect.get(logger, formattersSym);
}

/** Stands between pino and the app's callbacks: each is given masked values, and what it returns is masked again. */
class Guard {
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
      return this.remember((value: unknown) => this.redactor.forLine.field(this.nameOf(key), serialize(value)));
    };
    return Object.fromEntries(Object.entries(given).map(([key, serialize]) => [key, guard(key, serialize)]));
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
  write(write: Write): Write {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `this` is the logger below
    const guard = this;
    return function (given, message, level) {
      const outer = guard.writing;
      guard.writing = serializersOf(this);
      try {
        const text = typeof message === "string" ? guard.redactor.text(message) : message;
        write.call(this, given && guard.written(given, formattersOf(this).log !== undefined), text, level);
      } finally {
        guard.writing = outer;
        guard.redactor.forget();
      }
    };
  }

  private written(given: object, willBeFormatted: boolean): Fields {
    const record = given instanceof Error ? { [this.errorKey]: given } : given;
    return willBeFormatted ? this.exposed(record) : this.record(record, this.writing, this.errorKey);
  }

  /** A record as it is written, but for the fields that a serialiser has yet to see. */
  private record(given: object, serializers: Serializers, errorKey?: string): Fields {
    if (!isObject(given)) return given;
    const { forCallback, forLine } = this.redactor;
    return forLine.fields(this.redactor.spreadable(given), (key, value) => {
      const serialize = serializers[key] ?? (key === errorKey ? serializers.err : undefined);
      if (serialize && this.guarded.has(serialize)) return forCallback.field(this.nameOf(key), value);
      if (serialize && isErrorLike(value)) return forLine.whole(value);
      return key === this.messageKey ? forLine.field("message", value) : undefined;
    });
  }

  private nameOf(key: string): string {
    return key === this.messageKey ? "message" : key;
  }

  private remember<Callback extends object>(callback: Callback): Callback {
    this.guarded.add(callback);
    return callback;
  }
}

/** What pino's error serialiser opens though it is no error. */
function isErrorLike(value: unknown): boolean {
  return isObject(value) && !isError(value) && typeof (value as Fields).message === "string";
}

/** A call's arguments, for a hook. A template's values may be secret only for where they stand in it. */
function maskArguments(redactor: Redactor, given: readonly unknown[]): unknown[] {
  const masked = given.map((value) => redactor.forCallback.argument(value));
  const at = typeof given[0] === "string" ? 0 : 1;
  const message = given[at];
  const count = countTokens(message);
  if (count === 0 || given.length === at + 1) return masked;

  const template: Template = [message as string, masked.slice(at + 1, at + 1 + count)];
  const [text, values] = maskTemplate(template, (filled) => redactor.text(filled));
  return [...masked.slice(0, at), text, ...values, ...masked.slice(at + 1 + count)];
}

/** Format arguments are turned into text before `write`. Strings are masked as part of the message. */
function guardArguments(redactor: Redactor, hook: LogHook | undefined): LogHook {
  const guarded: LogHook = function (given, method) {
    const parameters: unknown[] = given;
    for (let index = 1; index < parameters.length; index++) {
      if (isObject(parameters[index])) parameters[index] = redactor.forLine.argument(parameters[index]);
    }
    method.apply(this, given);
  };
  if (!hook) return guarded;
  return function (given, method, level) {
    const next = function (this: Logger, ...parameters: typeof given): void {
      guarded.call(this, parameters, method, level);
    };
    try {
      hook.call(this, maskArguments(redactor, given) as typeof given, next, level);
    } finally {
      redactor.forget();
    }
  };
}

function guardChildren(guard: Guard, redactor: Redactor, logger: Logger): void {
  const { child, setBindings } = logger;
  function guardedOptions(parent: Logger, given: ChildLoggerOptions): ChildLoggerOptions {
    const options = { ...given };
    if (given.serializers) options.serializers = guard.serializers(given.serializers) as typeof given.serializers;
    if (given.formatters) {
      const { log, bindings } = given.formatters as Partial<ReturnType<typeof formattersOf>>;
      const serializers = { ...serializersOf(parent), ...options.serializers };
      options.formatters = {
        ...given.formatters,
        log: log && (guard.logFormatter(log) as never),
        bindings: bindings && guard.bindingsFormatter(bindings, serializers),
      };
    }
    return options;
  }
  function guardedChild(this: Logger, bindings: Bindings, given?: ChildLoggerOptions): Logger {
    const options = given && guardedOptions(this, given);
    const serializers = options?.serializers ? { ...serializersOf(this), ...options.serializers } : serializersOf(this);
    try {
      const masked = guard.bindings(bindings, options?.formatters?.bindings as Formatter | undefined, serializers);
      return Reflect.apply(child, this, [masked, options]);
    } finally {
      redactor.forget();
    }
  }
  function guardedSetBindings(this: Logger, bindings: Bindings): void {
    setBindings.call(this, guard.bindings(bindings, formattersOf(this).bindings, serializersOf(this)));
    redactor.forget();
  }
  Object.assign(logger, { child: guardedChild, setBindings: guardedSetBindings });
}

function unchanged(record: Fields): Fields {
  return record;
}

/**
 * A pino logger that masks every record, message, binding and error. It takes what `pino()` takes, then the options
 * of `redact`.
 * @example const log = createLogger({ level: "info" }); log.info({ db }, "connected");
 */
export function createLogger<Levels extends string = never>(
  options: LoggerOptions<Levels> = {},
  destination?: DestinationStream,
  redactOptions?: PrintOptions,
): Logger<Levels> {
  const redactor = new Redactor(redactOptions, { writesAnything: true });
  const { messageKey = "msg", errorKey = "err", formatters = {}, hooks = {}, base, mixin } = options;
  const guard = new Guard(redactor, messageKey, errorKey);
  const serializers = guard.serializers({ err: pino.stdSerializers.err as Serializer, ...options.serializers });
  // What a mixin adds is merged after `write`, so only a formatter can see it.
  const formatLog = formatters.log ?? (mixin && unchanged);

  const logger = pino<Levels>(
    {
      ...options,
      ...(base && { base: redactor.spreadable(base) }),
      ...(typeof mixin === "function" && { mixin: (...parameters) => guard.exposed(mixin(...parameters)) }),
      serializers: serializers as LoggerOptions["serializers"],
      hooks: { ...hooks, logMethod: guardArguments(redactor, hooks.logMethod) },
      formatters: {
        ...formatters,
        bindings: guard.bindingsFormatter((formatters.bindings as Formatter | undefined) ?? unchanged, serializers),
        log: formatLog && guard.logFormatter(formatLog as Formatter),
      },
    },
    destination,
  );
  redactor.forget();
  guardChildren(guard, redactor, logger as unknown as Logger);
  return Object.assign(logger, { [writeSym]: guard.write(Reflect.get(logger, writeSym)) });
}
