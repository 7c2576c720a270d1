/** A masked error that a logger still takes for one: it keeps its class, stack and causes. */
import { define, put } from "../../layouts/data.js";
import { isMarked, shapeIfMarked } from "../../print/shape.js";
import { HIDDEN } from "../../text/hidden.js";
import { isObject } from "../../values/kinds.js";
import { forwardersOf, linkedPrototype, readMasked } from "./forwarding.js";
import { hasToJson } from "./marked.js";
import { asItIs, inside, type Copier, type Fields, type Place } from "./place.js";
import { shellOf } from "./shells.js";
import { followToJson } from "./to-json.js";

/** Where clients keep the call that failed, with secrets under no telling name. */
const CALL_OBJECTS = new Set([
  ...["config", "options", "request", "response", "req", "res", "headers"], // HTTP clients
  ...["parameters", "params", "bindings"], // SQL drivers and query builders
  ...["args", "spawnargs"], // Redis clients, child_process
]);

/** The same, as text with the values filled in: child_process, execa, mysql. */
const CALL_TEXTS = ["cmd", "command", "escapedCommand", "sql"];

const STANDARD = ["stack", "name", "message", "cause", "errors"];

/** One word, such as `SET`, only names the call. */
function isCallText(value: unknown): value is string {
  return typeof value === "string" && value.includes(" ");
}

/** An error's property without the failed call, if that is what it holds. */
export function withoutCall(key: string, value: unknown): unknown {
  if (typeof value === "string") return CALL_TEXTS.includes(key) && isCallText(value) ? HIDDEN : value;
  if (!isObject(value) || isMarked(value)) return value;
  if (key === "command" && "args" in value) return { name: (value as Fields).name, args: HIDDEN };
  return CALL_OBJECTS.has(key) ? HIDDEN : value;
}

function hides(error: Error, key: string): boolean {
  return shapeIfMarked(error)?.members.some(({ name, hide }) => name === key && hide && !hide.reveals) === true;
}

/** A message repeats the failed command, a stack repeats the message, and a cause may repeat both. */
function unquoting(error: Error, outer: Place["prose"] = asItIs): Place["prose"] {
  const { cmd, command, escapedCommand, sql } = error as Error & Fields;
  const message = hides(error, "message") ? error.message : undefined;
  if (!(cmd ?? command ?? escapedCommand ?? sql ?? message)) return outer;

  // The first word names the program, unless it sets a variable.
  const calls = [cmd, command, escapedCommand, sql].filter(isCallText);
  const quotes = calls.map((call): [string, string] => [call, (/^[^\s=]+ /.exec(call)?.[0] ?? "") + HIDDEN]);
  if (message) quotes.unshift([message, HIDDEN]);
  return (text) => quotes.reduce((rest, [quote, shown]) => rest.replaceAll(quote, () => shown), outer(text));
}

/** Making a real error is slow, and only `util.inspect`, a worker's parent and other realms can tell. */
function newError(prototype: object | null, real: boolean): Error {
  if (!real) return Object.create(prototype);
  const error = new Error();
  delete error.stack;
  return Object.setPrototypeOf(error, prototype);
}

function isEnumerable(error: Error, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(error, key);
}

function copyUnmarked(copier: Copier, error: Error, place: Place): Error {
  const prototype: object | null = Object.getPrototypeOf(error);
  const forwards = forwardersOf(prototype) !== prototype;
  const real = copier.inspectable || !(error instanceof Error);
  const copy = (place.copy = newError(forwards ? linkedPrototype(copier, place) : prototype, real));
  for (const key of Object.getOwnPropertyNames(error)) {
    const value = readMasked(copier, key, place);
    const enumerable = isEnumerable(error, key);
    // An assignment is much quicker, but would run an inherited setter.
    if (enumerable && !(key in copy)) put(copy, key, value);
    else define(copy, key, value, enumerable);
  }
  if (hasToJson(error)) {
    const given = Object.getOwnPropertyNames(copy).map((key): [string, unknown] => [key, Reflect.get(copy, key)]);
    followToJson(copier, new Map(given), place);
  }
  return copy;
}

function copyMarked(copier: Copier, error: Error, place: Place): Error {
  const copy = (place.copy = newError(shellOf(error), true));
  const printed = copier.members(error);
  const members = (isObject(printed) ? printed : {}) as Fields;
  for (const key of STANDARD.filter((name) => name in error)) {
    const value = hides(error, key) ? (members[key] ?? HIDDEN) : readMasked(copier, key, place);
    define(copy, key, value, isEnumerable(error, key));
  }
  for (const key of Object.keys(members)) if (!Object.hasOwn(copy, key)) define(copy, key, members[key], true);
  return copy;
}

export function copyError(copier: Copier, error: Error, parent: Place): Error {
  const place = inside(parent, error, undefined);
  place.prose = unquoting(error, parent.prose);
  // A chain of causes is not cut short by `maxDepth`.
  place.levels = Math.max(parent.levels, 1);
  return isMarked(error) ? copyMarked(copier, error, place) : copyUnmarked(copier, error, place);
}
