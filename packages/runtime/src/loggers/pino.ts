import pino, { type DestinationStream, type Logger, type LoggerOptions } from "pino";
import type { PrintOptions } from "../api/call-options.js";
import type { Fields } from "../values/kinds.js";
import { guardArguments } from "./pino/arguments.js";
import { guardChildren } from "./pino/children.js";
import { Guard } from "./pino/guard.js";
import { speedUpReads, type Formatter, type Serializer } from "./pino/internals.js";
import { Redactor } from "./redactor.js";

function unchanged(record: Fields): Fields {
  return record;
}

function isDestination(value: object): value is DestinationStream {
  return typeof (value as Fields).write === "function";
}

/**
 * A pino logger that masks every record, message, binding and error. It takes what `pino()` takes, then the options
 * of `redact`.
 * @example const log = createLogger({ level: "info" }); log.info({ db }, "connected");
 */
export function createLogger<Levels extends string = never>(
  options: LoggerOptions<Levels> | DestinationStream = {},
  destination?: DestinationStream,
  redactOptions?: PrintOptions,
): Logger<Levels> {
  if (isDestination(options)) {
    if (!destination) return createLogger({}, options, redactOptions);
    throw new TypeError(
      "tostringer: the destination stands first. Write createLogger({}, destination, redactOptions).",
    );
  }
  const redactor = new Redactor(redactOptions, { keepsCycles: true });
  const { messageKey = "msg", errorKey = "err", formatters = {}, hooks = {}, base, mixin, msgPrefix } = options;
  const guard = new Guard(redactor, messageKey, errorKey);
  const serializers = guard.serializers({ err: pino.stdSerializers.err as Serializer, ...options.serializers });
  // What a mixin adds is merged after `write`, so only a formatter can see it.
  const formatLog = formatters.log ?? (mixin && unchanged);

  const logger = pino<Levels>(
    {
      ...options,
      ...(base && { base: redactor.spreadable(base) }),
      ...(typeof mixin === "function" && { mixin: (...parameters) => guard.exposed(mixin(...parameters)) }),
      ...(typeof msgPrefix === "string" && { msgPrefix: redactor.text(msgPrefix) }),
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
  guard.adopt(logger as unknown as Logger);
  guardChildren(guard, redactor, logger as unknown as Logger, options.onChild ? undefined : logger.onChild);
  guard.guardWrites(logger as unknown as Logger);
  speedUpReads(logger as unknown as Logger);
  return logger;
}
