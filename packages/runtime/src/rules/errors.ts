/** A marked error stays an error. Every layout has its message, less the values that its members hide. */
import { hideDerived } from "../decide/derived.js";
import { formatted } from "../decide/reading.js";
import { derived, hidingByName, ownSecrets } from "../decide/safe-defaults.js";
import { data } from "../layouts/data.js";
import { place } from "../print/shape.js";
import { enter, leave } from "../print/slot.js";
import { printFreeText } from "../print/value.js";
import { isMarked, type Definition, type Linked, type Marked, type Member } from "../protocol/definition.js";
import { NO_RULE, type Hiding, type Printer, type Rule } from "../protocol/printing.js";
import { escapeBare } from "../text/escape.js";
import { hideOccurrences } from "../text/spans.js";
import { className, define, isError, tagOf } from "../values/kinds.js";
import { hiddenTexts } from "./hidden-values.js";

/** Gives what takes an error's hidden values out of a text. */
function withoutHiddenValues(error: object, { options }: Printer<unknown>): Clean {
  const secrets = hiddenTexts(error, options, place);
  return (text) => hideOccurrences(text, secrets);
}

const FIRST_FRAME = /\n\s+at |$/;

/** A stack as the text before its frames, and the frames. The message may hold lines that look like them. */
export function splitStack({ stack, message }: Error): [header: string, frames: string] {
  const text = typeof stack === "string" ? stack : "";
  const afterMessage =
    typeof message === "string" && text.includes(message) ? text.indexOf(message) + message.length : 0;
  const frames = afterMessage + text.slice(afterMessage).search(FIRST_FRAME);
  return [text.slice(0, frames), text.slice(frames)];
}

/** Adds the message that a class has from `Error`. `lists` says whether the class prints a member of its bases. */
export function withMessage(
  linked: Linked,
  chain: readonly Definition[],
  lists: (member: Member) => boolean,
  printMessage: Hiding,
): Linked {
  const auto = chain.some(({ hidden }) => hidden?.includes("message")) ? derived : printMessage;
  const inherited: Member = {
    name: "message",
    auto,
    optional: true,
    get: (error) => (error as Error).message || undefined,
  };
  const members = linked.members.some(({ name }) => name === "message")
    ? linked.members.map((member) => (member.name === "message" ? { ...member, auto: member.auto ?? auto } : member))
    : [{ ...inherited, skip: !lists(inherited) }, ...linked.members];
  return { ...linked, members: hideDerived(members, chain) };
}

type Clean = (text: string) => string;

function printMessage<T>(printer: Printer<T>, message: unknown, rule: Rule, error?: object): T {
  const byName = hidingByName("message", printer.options);
  if (byName) return byName(printer, message, rule);
  const shown = formatted(message, rule);
  return printFreeText(printer, typeof shown === "string" ? withoutHiddenValues(error!, printer)(shown) : shown, rule);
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
    const secrets = ownSecrets(cause, printer.options);
    const shown = (text: string): string => freeText(printer, hideOccurrences(clean(text), secrets));
    const copy = errorCopy(cause, shown(String(cause.message)), shown(header) + freeText(printer, frames));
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
  const clean = withoutHiddenValues(error, printer);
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
