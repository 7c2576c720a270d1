/** `consoleLoggingIntegration` flattens a call's arguments before any hook runs, so the call itself has to be watched. */
import type { PrintOptions } from "../../api/call-options.js";
import { redact } from "../../api/redact.js";
import type { Fields, Redactor } from "../../loggers/copy/redactor.js";
import { isMarked } from "../../print/shape.js";
import { HIDDEN } from "../../text/hidden.js";
import { isObject, type Method } from "../../values/kinds.js";
import { maskCall, PARAMETER } from "./templates.js";

const METHODS = ["debug", "info", "warn", "error", "log", "trace", "assert"];

/** Our wrappers. They stay when a client closes, as those of Sentry do. */
const watchers = /* @__PURE__ */ new WeakSet<Method>();

/** The arguments of the console call that is running. */
let running: readonly unknown[] | undefined;

/** Wraps the console outside Sentry's own wrappers. Each call is passed on as it is. */
export function watchConsole(): void {
  const { console } = globalThis as unknown as { console: Record<string, Method | undefined> };
  for (const name of METHODS) {
    const original = console[name];
    if (!original || watchers.has(original)) continue;
    const watcher = function (this: unknown, ...given: unknown[]): unknown {
      const outer = running;
      running = name === "assert" ? ["Assertion failed:", ...given.slice(1)] : given;
      try {
        return original.apply(this, given);
      } finally {
        running = outer;
      }
    };
    watchers.add(watcher);
    console[name] = watcher;
  }
}

function holdsMarked(values: readonly unknown[], depth: number): boolean {
  const seen = new Set<object>();
  for (let level = values, left = depth; left >= 0 && level.length > 0; left--) {
    const objects = level.filter((value): value is object => isObject(value) && !seen.has(value) && !!seen.add(value));
    if (objects.some(isMarked)) return true;
    level = objects.flatMap((object) => (ArrayBuffer.isView(object) ? [] : Object.values(object)));
  }
  return false;
}

/** Makes a log again from the masked arguments of its call, if they have rules that its text has lost. */
export function maskConsoleLog(
  redactor: Redactor,
  log: Fields,
  depth: number,
  options: PrintOptions | undefined,
): void {
  const [given, attributes] = [running, { ...(log.attributes as Fields) }];
  if (!given || attributes["sentry.origin"] !== "auto.log.console") return;
  const masked = maskCall(redactor, given);
  if (!masked.includes(HIDDEN) && !holdsMarked(given, depth)) return;

  const shown = given.map((value, at) =>
    isObject(value) && masked[at] !== HIDDEN ? redact(value, { instances: true, ...options }) : masked[at],
  );
  log.message = shown.map((value) => (isObject(value) ? JSON.stringify(value) : String(value))).join(" ");
  // The fields of a first argument are attributes of their own, and the parameters are the last arguments.
  const parameters = Object.keys(attributes).filter((name) => name.startsWith(PARAMETER));
  parameters.forEach((name, at) => (attributes[name] = shown[shown.length - parameters.length + at]));
  for (const key of isObject(given[0]) ? Object.keys(given[0]) : []) {
    const value = isObject(shown[0]) ? (shown[0] as Fields)[key] : undefined;
    if (value === undefined) delete attributes[key];
    else if (key in attributes) attributes[key] = value;
  }
  log.attributes = attributes;
}
