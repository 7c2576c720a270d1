/** The best-effort walk over instances of classes that have no markers. */
import { hidesItems, keysInJson, kindOf, type Kind } from "../decide/kind.js";
import { derived, hidingByName } from "../decide/safe-defaults.js";
import type { Policy } from "../detect/policy.js";
import { toTitle } from "../layouts/line.js";
import type { Opener, Printer, Rule } from "../protocol/printing.js";
import { unicodePattern } from "../text/unicode.js";
import { className, isPlain, ownText, tagOf, type Fields } from "../values/kinds.js";
import { innerRule, printEntries, printList, printRecord } from "./collections.js";
import { ERROR_PARTS } from "./value.js";

export type Getters = ReadonlyMap<string, () => unknown>;

/** Those of its class and of the bases, nearest first. A leading `_` is taken to mean private. */
function publicGetters(value: object): Getters {
  const getters = new Map<string, () => unknown>();
  const seen = new Set(Object.getOwnPropertyNames(value));
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (get && !seen.has(name) && !name.startsWith("_")) getters.set(name, get);
      seen.add(name);
    }
  }
  return getters;
}

function mentionsSecret(getter: () => unknown, policy: Policy): boolean {
  const body = Function.prototype.toString.call(getter).replace(/^[^(]*/, "");
  return body.match(unicodePattern("[\\p{L}\\d_$]+"))?.some((name) => hidingByName(name, policy)) ?? false;
}

/** Adds to a rule that a getter is hidden if its code mentions a secret name, as it would be in a marked class. */
function guardGetters(rule: Rule, getters: Getters, policy: Policy): Rule {
  const entry = (key: string): Rule => {
    const known = rule.nested?.entry?.(key) ?? innerRule(rule);
    const getter = getters.get(key);
    return getter && !known.hide && mentionsSecret(getter, policy) ? { ...known, hide: derived } : known;
  };
  return { ...rule, nested: { entry } };
}

/** The kinds that print in the same way whether or not instances are walked. */
const PRINTED_ALREADY: readonly Kind[] = ["list", "record", "date", "set", "map", "url", "regexp", "boxed", "binary"];

/**
 * An HTTP message repeats its headers in raw lists, buffers and its socket, where no name marks them as secret.
 * Only its parsed form is safe to print.
 */
function httpSummary(value: Fields): object | undefined {
  const outgoing = typeof value.getHeaders === "function" && typeof value.setHeader === "function";
  if (!outgoing && !("rawHeaders" in value) && !/^(?:Request|Response)$/.test(tagOf(value))) return undefined;
  const summary = {
    method: value.method,
    url: value.url ?? value.path,
    status: value.statusCode ?? value.status,
    headers: outgoing ? (value.getHeaders as () => object)() : value.headers,
  };
  return Object.fromEntries(Object.entries(summary).filter(([, part]) => part != null && part !== ""));
}

/** Iterating can use a value up, so only a collection that knows its size is taken to survive it. */
function collectionSize(value: Fields): number | undefined {
  if (typeof value[Symbol.iterator] !== "function" || typeof value.next === "function") return undefined;
  const size = value.size ?? value.length;
  return typeof size === "number" ? size : undefined;
}

function printFields<T>(printer: Printer<T>, value: object, rule: Rule, more: Iterable<string> = []): T | undefined {
  const keys = [...Object.keys(value), ...more];
  return keys.length > 0 ? printRecord(printer, value, rule, keys, toTitle(className(value))) : undefined;
}

function printFieldsAndGetters<T>(printer: Printer<T>, value: object, rule: Rule): T | undefined {
  const getters = publicGetters(value);
  return printFields(printer, value, guardGetters(rule, getters, printer.options), getters.keys());
}

export function printWithGetters<T>(printer: Printer<T>, value: object, rule: Rule): T | undefined {
  return printInstance(printer, value, rule, printFieldsAndGetters);
}

/** `open` prints an instance that is of no kind known here. */
export function printInstance<T>(
  printer: Printer<T>,
  value: object,
  rule: Rule,
  open: Opener = printFields,
): T | undefined {
  const kind = kindOf(value);
  if (PRINTED_ALREADY.includes(kind) || isPlain(value)) return undefined;
  // What its declared type or a marker says of it comes first.
  const ruled = rule.nested?.open?.(printer, value, rule);
  if (ruled !== undefined) return ruled;
  if (kind === "error") {
    const reasons = ["cause", "errors"].filter((key) => Object.hasOwn(value, key));
    return printRecord(printer, value, ERROR_PARTS, ["name", "message", ...reasons]);
  }
  if (kind === "entries") {
    const entries = [...(value as Iterable<[unknown, unknown]>)];
    // As fields, the entries can make one another secret, as `state` does `code`.
    const owner = { ...Object.fromEntries(entries), [Symbol.iterator]: () => entries.values() };
    return printEntries(printer, owner, entries.length, rule);
  }

  const fields = value as Fields;
  const name = className(value);
  const summary = httpSummary(fields);
  if (summary) return printRecord(printer, summary, rule, undefined, toTitle(name));
  if (kind === "stream" || kind === "thenable") return printer.word(`[${name}]`);

  const size = collectionSize(fields);
  if (size !== undefined && !hidesItems(value)) return printList(printer, value as Iterable<unknown>, size, rule);
  // An object that chooses its own text may do so to keep its fields out of sight.
  if (ownText(value) !== undefined) return undefined;
  if (kind === "instance") return open(printer, value, rule);
  const keys = keysInJson(value);
  return keys.length > 0 ? printRecord(printer, value, rule, keys, toTitle(name)) : undefined;
}
