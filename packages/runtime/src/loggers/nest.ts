import { ConsoleLogger, type ConsoleLoggerOptions } from "@nestjs/common";
import type { PrintOptions } from "../api/call-options.js";
import { HIDDEN } from "../text/hidden.js";
import { Redactor } from "./copy/redactor.js";

const LEVELS = ["log", "error", "warn", "debug", "verbose", "fatal"] as const;

/** The name at the end of `"password:"` or `"token=%s"`. */
const LAST_LABEL = /(?<![\w.-])[\w.-]+(?= ?[:=] ?(?:%[sd])?$)/;

/** Nest calls a function for its message, and prints the name of a class. */
function maskLazily(redactor: Redactor, value: () => unknown): unknown {
  const isClass = Function.prototype.toString.call(value).startsWith("class ");
  return isClass ? value : () => maskArguments(redactor, [value()])[0];
}

/** Nest fills in no template, but prints a value right after the text that names it. A stack is no such value. */
function isNamedSecret(redactor: Redactor, before: unknown, value: unknown): boolean {
  const isWord = typeof value === "number" || (typeof value === "string" && !value.includes("\n"));
  const label = isWord && typeof before === "string" ? LAST_LABEL.exec(before)?.[0] : undefined;
  return label !== undefined && redactor.forLine.field(label, value) === HIDDEN;
}

function maskArguments(redactor: Redactor, given: readonly unknown[]): unknown[] {
  return redactor.forLine.arguments(given).map((copy, index) => {
    const value = given[index];
    if (typeof value === "function") return maskLazily(redactor, value as () => unknown);
    return isNamedSecret(redactor, given[index - 1], value) ? HIDDEN : copy;
  });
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
      const masked = maskArguments(redactor, parameters);
      try {
        write.apply(this, masked);
      } finally {
        redactor.forget();
      }
    };
  }
  return logger;
}
