// @ts-expect-error -- Logality ships no types
import Logality from "logality";
import type { PrintOptions } from "../api/call-options.js";
import { isObject } from "../values/kinds.js";
import type { Fields } from "./masked-fields.js";
import { Redactor } from "./field-redactor.js";

export type Level = "emergency" | "alert" | "critical" | "error" | "warn" | "notice" | "info" | "debug";

type Write = (message: unknown, context?: object) => void | Promise<void>;

/** The part of a Logality instance that an app calls. */
export interface LogalityLogger {
  get(): ((level: Level, ...entry: Parameters<Write>) => ReturnType<Write>) & Record<Level, Write>;
  use(middleware: (record: Record<string, unknown>) => unknown): void;
  pipe(children: object | object[]): void;
}

interface Internals {
  log(file: string, level: string, message: unknown, context: unknown): unknown;
  invokeOutput(record: unknown, piped?: boolean): unknown;
}

function maskRecord(redactor: Redactor, record: object): Fields {
  const masked = redactor.record(record);
  const error = (masked.event as { error?: unknown } | undefined)?.error;
  if (isObject(error)) {
    for (const [key, text] of Object.entries(error))
      if (typeof text === "string") (error as Fields)[key] = redactor.text(text);
  }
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

  // A serialiser picks fields out of its value, which would leave a marked object's rules behind.
  logality.log = (file, level, message, context) => {
    const fields = isObject(context) ? Object.entries(redactor.unmark(context) as Fields) : [];
    const exposed = Object.fromEntries(fields.map(([key, value]) => [key, redactor.exposable(value)]));
    return log.call(logality, file, level, redactor.argument(message), exposed);
  };
  logality.invokeOutput = (record, piped) =>
    invokeOutput.call(
      logality,
      isObject(record) ? maskRecord(redactor, record) : redactor.field("message", record),
      piped,
    );
  return logality;
}
