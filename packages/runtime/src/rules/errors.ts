/** A marked error stays an error: every layout has its message, and Node's has its stack and causes too. */
import { data, define } from "../layouts/data.js";
import { enter, leave } from "../print/nesting.js";
import { formatted } from "../print/promises.js";
import { hidingByName } from "../print/masking/safe-defaults.js";
import { isMarked } from "../print/shape.js";
import { printFreeText } from "../print/value.js";
import type { Definition, Linked, Marked, Member } from "../protocol/definition.js";
import { NO_RULE, type Hiding, type Printer, type Rule } from "../protocol/printing.js";
import { escapeBare } from "../text/escape.js";
import { className, isError, tagOf } from "../values/kinds.js";
import { splitStack, withMessage, withoutHiddenValues } from "./error-text.js";

type Clean = (text: string) => string;

function printMessage<T>(printer: Printer<T>, message: unknown, rule: Rule, error?: object): T {
  const byName = hidingByName("message", printer.options);
  if (byName) return byName(printer, message, rule);
  const shown = formatted(message, rule);
  return printFreeText(printer, typeof shown === "string" ? withoutHiddenValues(error as Marked)(shown) : shown, rule);
}

/** An error of a class of the same name, which has nothing but the given text. */
function errorCopy(original: Error, message: string, stack: string): Error {
  const name = className(original);
  const copy = new { [name]: class extends Error {} }[name]!();
  const lines = (text: string): string => text.split("\n").map(escapeBare).join("\n");
  define(copy, "name", lines(String(original.name)));
  define(copy, "message", lines(message));
  return define(copy, "stack", lines(stack));
}

function freeText(printer: Printer<unknown>, text: string): string {
  return printer.aside(data, (inner) => printFreeText(inner, text, NO_RULE)) as string;
}

/** An unmarked error shows its text, code and causes. Its other fields may hold the whole call that failed. */
function printCause(printer: Printer<unknown>, cause: unknown, clean: Clean): unknown {
  if (typeof cause === "string") return printFreeText(printer, clean(cause), NO_RULE);
  if (!isError(cause) || isMarked(cause)) return printer.slot([cause], 0, NO_RULE);
  const refusal = enter(printer, cause);
  if (refusal !== undefined) return refusal;
  try {
    const [header, frames] = splitStack(cause);
    const copy = errorCopy(
      cause,
      freeText(printer, clean(String(cause.message))),
      freeText(printer, clean(header)) + freeText(printer, frames),
    );
    if (Object.hasOwn(cause, "code")) define(copy, "code", printer.slot(cause, "code", NO_RULE), true);
    return addCauses(printer, cause, copy, clean, []);
  } finally {
    leave(printer);
  }
}

function addCauses(printer: Printer<unknown>, error: Error, copy: Error, clean: Clean, ruled: string[]): Error {
  const { cause, errors } = error as AggregateError;
  if ("cause" in error && !ruled.includes("cause")) define(copy, "cause", printCause(printer, cause, clean));
  if (tagOf(errors) === "Array" && errors.every(isError) && !ruled.includes("errors")) {
    const hide: Hiding = (inner, each) => printCause(inner, each, clean) as never;
    define(copy, "errors", printer.items(errors, errors.length, NO_RULE, hide), Object.hasOwn(copy, "errors"));
  }
  return copy;
}

/** Whether a member has a rule. It then prints by that rule, even if Node prints it specially, as it does `cause`. */
function hasOwnRule({ skip, format, hide, nested, auto }: Member): boolean {
  return Boolean(skip || format || hide || nested || (auto && auto !== printMessage));
}

/** Puts the masked members on an error that Node prints as it would the original. */
function toErrorCopy<T>(printer: Printer<T>, owner: object, members: readonly Member[], node: T): T {
  if (printer.layoutName !== "inspect") return node;
  const error = owner as Error & Marked;
  const clean = withoutHiddenValues(error);
  const rule = members.find(({ name }) => name === "message")!;
  const ruled = members.filter(hasOwnRule).map(({ name }) => name);

  const shown = printer.aside(data, (inner) => inner.slot(error, "message", rule) ?? "");
  const message = typeof shown === "string" ? shown : JSON.stringify(shown);
  const [header, frames] = ruled.includes("stack") ? ["", ""] : splitStack(error);
  const keepsHeader = header && !ruled.includes("message");
  const first = keepsHeader ? freeText(printer, clean(header)) : [error.name, message].filter(Boolean).join(": ");
  const copy = errorCopy(error, message, first + freeText(printer, frames));
  for (const [key, value] of Object.entries(node as object))
    if (key !== "message" && key !== "stack") define(copy, key, value, true);
  return addCauses(printer, error, copy, clean, ruled) as T;
}

export function asError(linked: Linked, chain: readonly Definition[], lists: (member: Member) => boolean): Linked {
  return { ...withMessage(linked, chain, lists, printMessage), dress: toErrorCopy };
}
