/** The arguments of a log call, before pino makes a message of them. */
import type { Logger, LoggerOptions } from "pino";
import { countTokens, maskTemplate, type Template } from "../arguments.js";
import type { Redactor } from "../redactor.js";
import { writeAtOnce } from "./internals.js";

type LogHook = NonNullable<NonNullable<LoggerOptions["hooks"]>["logMethod"]>;

/** A call's arguments, for a hook. A template's values may be secret only for where they stand in it. */
function maskArguments(redactor: Redactor, given: readonly unknown[]): unknown[] {
  const masked = redactor.forCallback.arguments(given);
  const at = typeof given[0] === "string" ? 0 : 1;
  const message = given[at];
  const count = countTokens(message);
  if (count === 0 || given.length === at + 1) return masked;

  const template: Template = [message as string, masked.slice(at + 1, at + 1 + count)];
  const [text, values] = maskTemplate(template, redactor);
  return [...masked.slice(0, at), text, ...values, ...masked.slice(at + 1 + count)];
}

/** Format arguments are turned into text before `write`. Strings are masked as part of the message. */
export function guardArguments(redactor: Redactor, hook: LogHook | undefined): LogHook {
  const guarded: LogHook = function (given, method, level) {
    const parameters: unknown[] = given;
    if (parameters.length === 2 && writeAtOnce(this, parameters[0], parameters[1], level)) return;
    for (let index = 1; index < parameters.length; index++) {
      const value = parameters[index];
      if (typeof value !== "string") parameters[index] = redactor.forLine.argument(value);
    }
    method.apply(this, given);
  };
  if (!hook) return guarded;
  return function (given, method, level) {
    const next = function (this: Logger, ...parameters: typeof given): void {
      guarded.call(this, parameters, method, level);
    };
    try {
      hook.call(this, maskArguments(redactor, given) as typeof given, next, level);
    } finally {
      redactor.forget();
    }
  };
}
