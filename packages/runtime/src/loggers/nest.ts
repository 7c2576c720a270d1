import { ConsoleLogger, Logger, type ConsoleLoggerOptions } from "@nestjs/common";
import type { PrintOptions } from "../api/call-options.js";
import { maskArgumentList } from "./arguments.js";
import { Redactor } from "./redactor.js";

const LEVELS = ["log", "error", "warn", "debug", "verbose", "fatal"] as const;

/** The context of the `Logger` whose call is on its way to the app's logger. */
let callerContext: unknown;
let isWatching = false;

/**
 * A `Logger` passes its context as one more argument, which looks just like a value: compare `log("token:", value)`.
 * It asks for the app's logger right before, and that is the only moment at which the two can be told apart.
 */
function watchContexts(): void {
  const property = Object.getOwnPropertyDescriptor(Logger.prototype, "localInstance");
  if (isWatching || !property?.get) return;
  isWatching = true;
  Object.defineProperty(Logger.prototype, "localInstance", {
    ...property,
    get(this: { context?: string }): unknown {
      callerContext = this.context;
      return property.get!.call(this);
    },
  });
}

/** Nest calls a function for its message, and prints the name of a class. */
function maskLazily(redactor: Redactor, value: () => unknown): unknown {
  const isClass = Function.prototype.toString.call(value).startsWith("class ");
  return isClass ? value : () => maskArguments(redactor, [value()])[0];
}

function maskArguments(redactor: Redactor, given: readonly unknown[]): unknown[] {
  const lazily = (value: unknown): unknown =>
    typeof value === "function" ? maskLazily(redactor, value as () => unknown) : value;
  return maskArgumentList(redactor, given.map(lazily));
}

/**
 * Nest's `ConsoleLogger`, which masks every message, parameter and stack, as text or as JSON. It takes the options of
 * `ConsoleLogger`, then those of `redact`.
 * @example const app = await NestFactory.create(AppModule, { logger: createLogger({ json: true }) });
 */
export function createLogger(options: ConsoleLoggerOptions = {}, redactOptions?: PrintOptions): ConsoleLogger {
  const redactor = new Redactor(redactOptions, { inspects: true, keepsCycles: true });
  const logger = new ConsoleLogger(options.context ?? "", options);
  watchContexts();
  // Nest has had `fatal` since 10.2.
  for (const level of LEVELS.filter((name) => name in logger)) {
    const write = logger[level] as (...parameters: unknown[]) => void;
    logger[level] = function (this: ConsoleLogger, ...parameters: unknown[]) {
      const hasContext = parameters.length > 1 && !!callerContext && parameters.at(-1) === callerContext;
      callerContext = undefined;
      if (!this.isLevelEnabled(level)) return;
      const context = hasContext ? [redactor.text(parameters.pop() as string)] : [];
      try {
        write.apply(this, [...maskArguments(redactor, parameters), ...context]);
      } finally {
        redactor.forget();
      }
    };
  }
  return logger;
}
