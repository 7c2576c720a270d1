import { ConsoleLogger, type ConsoleLoggerOptions } from "@nestjs/common";
import type { PrintOptions } from "../api/call-options.js";
import { Redactor } from "./copy/redactor.js";

const LEVELS = ["log", "error", "warn", "debug", "verbose", "fatal"] as const;

/** Nest calls a function for its message, and prints the name of a class. */
function maskArgument(redactor: Redactor, value: unknown): unknown {
  if (typeof value !== "function") return redactor.forLine.argument(value);
  const isClass = Function.prototype.toString.call(value).startsWith("class ");
  return isClass ? value : () => maskArgument(redactor, value());
}

/**
 * Nest's `ConsoleLogger`, which masks every message, parameter and stack, as text or as JSON. It takes the options of
 * `ConsoleLogger`, then those of `redact`.
 * @example const app = await NestFactory.create(AppModule, { logger: createLogger({ json: true }) });
 */
export function createLogger(options: ConsoleLoggerOptions = {}, redactOptions?: PrintOptions): ConsoleLogger {
  const redactor = new Redactor(redactOptions, { inspectable: true, writesAnything: true });
  const logger = new ConsoleLogger(options.context ?? "", options);
  // Nest has had `fatal` since 10.2.
  for (const level of LEVELS.filter((name) => name in logger)) {
    const write = logger[level] as (...parameters: unknown[]) => void;
    logger[level] = function (this: ConsoleLogger, ...parameters: unknown[]) {
      if (!this.isLevelEnabled(level)) return;
      const masked = parameters.map((value) => maskArgument(redactor, value));
      try {
        write.apply(this, masked);
      } finally {
        redactor.forget();
      }
    };
  }
  return logger;
}
