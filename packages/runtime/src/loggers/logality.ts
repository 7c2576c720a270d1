// @ts-expect-error -- Logality ships no types
import Logality from "logality";
import type { PrintOptions } from "../api/call-options.js";
import { isObject, type Fields } from "../values/kinds.js";
import { Redactor } from "./redactor.js";

export type Level = "emergency" | "alert" | "critical" | "error" | "warn" | "notice" | "info" | "debug";

type LogalityWrite = (message: unknown, context?: object) => void | Promise<void>;

/** The part of a Logality instance that an app calls. */
export interface LogalityLogger {
  get(): ((level: Level, ...entry: Parameters<LogalityWrite>) => ReturnType<LogalityWrite>) &
    Record<Level, LogalityWrite>;
  use(middleware: (record: Record<string, unknown>) => unknown): void;
  pipe(children: object | object[]): void;
}

interface Internals {
  log(file: string, level: string, message: unknown, context: unknown): unknown;
  invokeOutput(record: unknown, piped?: boolean): unknown;
}

/** A library's own instance has already turned its error into fields, and called the stack `backtrace`. */
function maskRecord(redactor: Redactor, record: object): Fields {
  const masked = redactor.forLine.fields(redactor.spreadable(record));
  const error = (masked.event as { error?: Fields } | undefined)?.error;
  if (typeof error?.backtrace === "string") error.backtrace = redactor.text(error.backtrace);
  return masked;
}

/**
 * A Logality instance that masks every record, its own and those piped to it, before middleware or output sees it.
 * It takes what `Logality()` takes, then the options of `redact`.
 * @example const log = createLogger({ appName: "shop" }).get(); log.info("connected", { custom: { db } });
 */
export function createLogger(options?: object, redactOptions?: PrintOptions): LogalityLogger {
  const redactor = new Redactor(redactOptions);
  const logality: LogalityLogger & Internals = Logality(options);
  const { log, invokeOutput } = logality;

  // A serialiser picks fields out of its value, or turns them into text, and their rules and names are left behind.
  logality.log = (file, level, message, context) => {
    const { forCallback } = redactor;
    try {
      const exposed = isObject(context) ? forCallback.fields(redactor.spreadable(context)) : undefined;
      // After the context, whose errors it may quote.
      const text = typeof message === "string" ? redactor.text(message) : message;
      return log.call(logality, file, level, text, exposed);
    } finally {
      redactor.forget();
    }
  };
  logality.invokeOutput = (record, piped) => {
    const masked = isObject(record) ? maskRecord(redactor, record) : redactor.forLine.argument(record);
    redactor.forget();
    return invokeOutput.call(logality, masked, piped);
  };
  return logality;
}
