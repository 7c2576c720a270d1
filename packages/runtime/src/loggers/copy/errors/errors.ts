/** A masked error that a logger still takes for one: it keeps its class, stack and causes. */
import { hasToJson } from "../../../decide/kind.js";
import { shapeIfMarked } from "../../../print/shape.js";
import { isMarked } from "../../../protocol/definition.js";
import { hiddenTexts } from "../../../rules/hidden-values.js";
import { HIDDEN } from "../../../text/spans.js";
import { define, isObject, put, type Fields } from "../../../values/kinds.js";
import { inside, isOnlyForJson, type Copier, type Frame } from "../frame.js";
import { forwardersOf, linkedPrototype, readMasked } from "../objects/forwarding.js";
import { forwardSymbols, keepGetter } from "../objects/getters.js";
import { namedPrototypeOf } from "../objects/named-prototypes.js";
import { followToJson } from "../objects/to-json.js";
import { noteCalls } from "./failed-calls.js";
import { noteQuery } from "./failed-queries.js";
import { copyErrorForJson } from "./json-errors.js";

const STANDARD = ["stack", "name", "message", "cause", "errors"];

function hides(error: Error, key: string): boolean {
  return shapeIfMarked(error)?.members.some(({ name, hide }) => name === key && hide && !hide.reveals) === true;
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

function copyUnmarked(copier: Copier, error: Error, frame: Frame): Error {
  const prototype: object | null = Object.getPrototypeOf(error);
  const forwards = forwardersOf(prototype) !== prototype;
  const real = copier.inspectable || !(error instanceof Error);
  if (!forwards && !real && isOnlyForJson(copier) && !hasToJson(error)) return copyErrorForJson(copier, error, frame);

  const copy = (frame.copy = newError(forwards ? linkedPrototype(copier, frame) : prototype, real));
  for (const key of Object.getOwnPropertyNames(error)) {
    if (copier.inspectable && !STANDARD.includes(key) && keepGetter(copier, key, key, frame)) continue;
    const value = readMasked(copier, key, frame);
    const enumerable = isEnumerable(error, key);
    // An assignment is much quicker, but would run an inherited setter.
    if (enumerable && !(key in copy)) put(copy, key, value);
    else define(copy, key, value, enumerable);
  }
  if (!isOnlyForJson(copier)) forwardSymbols(copier, copy, error, frame);
  if (hasToJson(error)) {
    const given = Object.getOwnPropertyNames(copy).map((key): [string, unknown] => [key, Reflect.get(copy, key)]);
    followToJson(copier, new Map(given), frame);
  }
  return copy;
}

function copyMarked(copier: Copier, error: Error, frame: Frame): Error {
  const copy = (frame.copy = newError(namedPrototypeOf(error), true));
  if (hides(error, "message") && error.message) copier.repeated.add(String(error.message), HIDDEN);
  for (const hidden of hiddenTexts(error)) copier.repeated.addValue(hidden);
  const printed = copier.members(error);
  const members = (isObject(printed) ? printed : {}) as Fields;
  for (const key of STANDARD.filter((name) => name in error)) {
    const value = hides(error, key) ? (members[key] ?? HIDDEN) : readMasked(copier, key, frame);
    define(copy, key, value, isEnumerable(error, key));
  }
  for (const key of Object.keys(members)) if (!Object.hasOwn(copy, key)) define(copy, key, members[key], true);
  return copy;
}

export function copyError(copier: Copier, error: Error, parent: Frame): Error {
  const frame = inside(parent, error, undefined);
  frame.prose = true;
  noteCalls(copier.repeated, error as Error & Fields);
  noteQuery(copier.repeated, error as Error & Fields);
  // A chain of causes is not cut short by `maxDepth`.
  frame.levels = Math.max(parent.levels, 1);
  return isMarked(error) ? copyMarked(copier, error, frame) : copyUnmarked(copier, error, frame);
}
