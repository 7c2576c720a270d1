import type { Bindings, ChildLoggerOptions, Logger } from "pino";
import type { Redactor } from "../copy/redactor.js";
import type { Guard } from "./guard.js";
import { formattersOf, serializersOf, type Formatter } from "./internals.js";

/** A child brings bindings, and may bring callbacks of its own. It inherits these two methods. */
export function guardChildren(guard: Guard, redactor: Redactor, logger: Logger): void {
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
      const made: Logger = Reflect.apply(child, this, [masked, options]);
      if (options?.redact) guard.adopt(made);
      return made;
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
