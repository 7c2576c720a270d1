import type { Bindings, ChildLoggerOptions, Logger } from "pino";
import type { Redactor } from "../redactor.js";
import type { Guard } from "./guard.js";
import { addBindings, formattersOf, serializersOf, type Formatter, type Serializers } from "./internals.js";

function serializersWith(parent: Logger, options: ChildLoggerOptions | undefined): Serializers {
  const hasOwn = options && Object.hasOwn(options, "serializers");
  return hasOwn ? { ...serializersOf(parent), ...options.serializers } : serializersOf(parent);
}

/**
 * A child brings bindings, and may bring callbacks of its own. It inherits these two methods. `idleOnChild` is what
 * pino has for `onChild` when the app has given none.
 */
export function guardChildren(guard: Guard, redactor: Redactor, logger: Logger, idleOnChild: unknown): void {
  const { child, setBindings } = logger;
  function guardedOptions(parent: Logger, given: ChildLoggerOptions): ChildLoggerOptions {
    if (!given.msgPrefix && !given.serializers && !given.formatters) return given;
    // pino reads these two options only if they are the object's own, and others through its prototype.
    const options: ChildLoggerOptions = Object.create(given, Object.getOwnPropertyDescriptors({ ...given }));
    if (typeof given.msgPrefix === "string") options.msgPrefix = redactor.text(given.msgPrefix);
    if (Object.hasOwn(given, "serializers") && given.serializers) {
      options.serializers = guard.serializers(given.serializers) as typeof given.serializers;
    }
    if (Object.hasOwn(given, "formatters") && given.formatters) {
      const { level, log, bindings } = given.formatters as Partial<ReturnType<typeof formattersOf>> & { level?: never };
      options.formatters = {
        level,
        log: log && (guard.logFormatter(log) as never),
        bindings: bindings && guard.bindingsFormatter(bindings, serializersWith(parent, options)),
      };
    }
    return options;
  }
  function guardedChild(this: Logger, bindings: Bindings, given?: ChildLoggerOptions): Logger {
    const options = given && guardedOptions(this, given);
    const serializers = serializersWith(this, options);
    try {
      const format = options?.formatters?.bindings as Formatter | undefined;
      const isUnseen = !format && !options?.redact && this.onChild === idleOnChild;
      const written = isUnseen ? guard.writtenBindings(bindings, this, serializers) : undefined;
      const masked = written === undefined ? guard.bindings(bindings, format, serializers) : {};
      const made: Logger = Reflect.apply(child, this, [masked, options]);
      if (written) addBindings(made, written);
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
