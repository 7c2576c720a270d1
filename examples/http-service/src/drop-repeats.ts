import type { LoggerOptions } from "pino";

type LogHook = NonNullable<NonNullable<LoggerOptions["hooks"]>["logMethod"]>;

/** A pino hook that lets each message through once in `windowMs`. */
export function dropRepeats(windowMs: number): LogHook {
  const recent = new Set<string>();
  return function (parameters, write, level) {
    const message = parameters.find((parameter) => typeof parameter === "string");
    if (message !== undefined) {
      const key = `${level} ${message}`;
      if (recent.has(key)) return;
      recent.add(key);
      setTimeout(() => recent.delete(key), windowMs).unref();
    }
    write.apply(this, parameters);
  };
}
