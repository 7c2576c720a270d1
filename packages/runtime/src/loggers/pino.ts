import pino, {
  type Bindings,
  type ChildLoggerOptions,
  type DestinationStream,
  type Logger,
  type LoggerOptions,
} from "pino";
import type { PrintOptions } from "../api/call-options.js";
import { isMarked } from "../print/shape.js";
import { isError, isObject } from "../values/kinds.js";
import type { Fields } from "./masked-fields.js";
import { Redactor } from "./redactor.js";

type Serializers = NonNullable<LoggerOptions["serializers"]>;
type Formatter = (record: Fields) => Fields;
type LogHook = NonNullable<NonNullable<LoggerOptions["hooks"]>["logMethod"]>;

/** What a logger's children inherit from it. */
interface Scope {
  /** These keys reach their serialiser as they are, and are masked there. */
  serialized: ReadonlySet<string>;
  format: Formatter | undefined;
}

const SCOPE: unique symbol = Symbol("tostringer.scope");
type Scoped = Logger & { [SCOPE]: Scope };

/** A serialiser sees only the masked form of a marked object or an error. Any other result is masked afterwards. */
function guardSerializers(redactor: Redactor, serializers: Serializers): Serializers {
  const guarded = Object.entries(serializers)
    .filter(([, serialize]) => serialize)
    .map(([key, serialize]) => [
      key,
      (value: unknown) =>
        isMarked(value) || isError(value)
          ? serialize(redactor.exposable(value))
          : redactor.field(key, serialize(value)),
    ]);
  return Object.fromEntries(guarded);
}

function guardFormatter(redactor: Redactor, serialized: ReadonlySet<string>, format: Formatter | undefined): Formatter {
  const leave = (key: string, value: unknown): unknown => (serialized.has(key) ? value : undefined);
  if (!format) return (record) => redactor.record(record, leave);
  return (record) => {
    const exposed = { ...(redactor.unmark(record) as Fields) };
    for (const [key, value] of Object.entries(exposed)) if (isMarked(value)) exposed[key] = redactor.exposable(value);
    return redactor.record(format(exposed), leave);
  };
}

/** Format arguments pass by every formatter, and a mixin would spread a marked record before one saw it. */
function guardArguments(redactor: Redactor, hook: LogHook | undefined): LogHook {
  const guarded: LogHook = function (given, method) {
    const parameters: unknown[] = given;
    if (isMarked(parameters[0])) parameters[0] = redactor.exposable(parameters[0]);
    for (let index = 1; index < parameters.length; index++) parameters[index] = redactor.argument(parameters[index]);
    method.apply(this, given);
  };
  if (!hook) return guarded;
  return function (given, method, level) {
    const next = (...parameters: typeof given): void => guarded.call(this, parameters, method, level);
    hook.call(this, given, next, level);
  };
}

/** Bindings are serialised once, when they are given, and pass by the log formatter. */
function guardBindings(redactor: Redactor, logger: Scoped): void {
  const { child, setBindings } = logger;
  function guardedChild(this: Scoped, bindings: Bindings, options?: ChildLoggerOptions): Logger {
    const parent = this[SCOPE];
    const create = (child as unknown as (...parameters: unknown[]) => Scoped).bind(this);
    if (!isObject(bindings)) return create(bindings, options);
    if (!options) return create(guardFormatter(redactor, parent.serialized, undefined)(bindings));

    const serializers = guardSerializers(redactor, options.serializers ?? {});
    const serialized = new Set([...parent.serialized, ...Object.keys(serializers)]);
    const format = (options.formatters?.log as Formatter | undefined) ?? parent.format;
    const masked = guardFormatter(
      redactor,
      serialized,
      options.formatters?.bindings as Formatter | undefined,
    )(bindings);
    const formatters = {
      ...options.formatters,
      bindings: undefined,
      log: guardFormatter(redactor, serialized, format),
    };
    return Object.assign(create(masked, { ...options, serializers, formatters }), { [SCOPE]: { serialized, format } });
  }
  Object.assign(logger, { child: guardedChild });
  logger.setBindings = function (this: Scoped, bindings) {
    setBindings.call(this, guardFormatter(redactor, this[SCOPE].serialized, undefined)(bindings));
  };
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
  const redactor = new Redactor(redactOptions);
  const { messageKey = "msg", errorKey = "err", formatters = {}, hooks = {}, base } = options;
  const { err = pino.stdSerializers.err, [messageKey]: message = (text: unknown) => text } = options.serializers ?? {};
  const serializers: Serializers = {
    ...guardSerializers(redactor, { [errorKey]: err, ...options.serializers, err }),
    [messageKey]: (value) => redactor.field("message", message(redactor.exposable(value))),
  };
  const scope: Scope = { serialized: new Set(Object.keys(serializers)), format: formatters.log };
  const formatBase = guardFormatter(redactor, scope.serialized, formatters.bindings as Formatter | undefined);

  const logger = pino<Levels>(
    {
      ...options,
      ...(base && { base: redactor.unmark(base) as Bindings }),
      serializers,
      hooks: { ...hooks, logMethod: guardArguments(redactor, hooks.logMethod) },
      formatters: {
        ...formatters,
        // With `base: undefined`, pino still calls this.
        bindings: (given = {}) => formatBase(given as Fields),
        log: guardFormatter(redactor, scope.serialized, scope.format),
      },
    },
    destination,
  );
  guardBindings(redactor, Object.assign(logger as unknown as Logger, { [SCOPE]: scope }));
  return logger;
}
