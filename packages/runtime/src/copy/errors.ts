/** A masked error that a logger still takes for one: it keeps its class, stack and causes. */
import { hidesValue } from "../decide/actions.js";
import { ownSecrets } from "../decide/safe-defaults.js";
import { shapeOf } from "../print/shape.js";
import { isMarked, type Marked } from "../protocol/definition.js";
import { HIDDEN } from "../text/spans.js";
import { define, isEnumerable, isObject, setProperty, type Fields } from "../values/kinds.js";
import { noteFailedCall } from "./failed-calls.js";
import { copySymbols, forwardersOf, keepGetter, linkedPrototype, namedPrototypeOf, readMasked } from "./forwarding.js";
import { compared, type Copier, type Frame } from "./frame.js";
import { followHooks } from "./hooks.js";
import { hiddenFrom } from "./marked.js";

/** What a logger reads of an error, whether it is enumerable, inherited or a getter. */
const STANDARD = ["stack", "name", "message", "cause", "errors"];

/** Making a real error is slow, and only `util.inspect`, a worker's parent and other realms can tell. */
function newError(prototype: object | null, isReal: boolean): Error {
  if (!isReal) return Object.create(prototype);
  const error = new Error();
  delete error.stack;
  return Object.setPrototypeOf(error, prototype);
}

function copyUnmarked(copier: Copier, error: Error & Fields, frame: Frame): Error {
  const { inspects, isExact } = copier.profile;
  const ownPrototype: object | null = Object.getPrototypeOf(error);
  const forwards = forwardersOf(error) !== ownPrototype;
  const prototype = forwards ? linkedPrototype(copier, frame) : ownPrototype;
  const copy = (frame.copy = newError(prototype, inspects || !(error instanceof Error)));
  for (const key of Object.getOwnPropertyNames(error)) {
    const property = Object.getOwnPropertyDescriptor(error, key)!;
    const name = compared(frame, copier.key(key, frame), key);
    if (property.get && (inspects || isExact) && !STANDARD.includes(key)) {
      keepGetter(copier, key, name, property, frame);
      continue;
    }
    const value = readMasked(copier, key, frame);
    if (isExact) compared(frame, value, error[key]);
    setProperty(copy, name, value, property.enumerable);
  }
  for (const key of isExact && forwards
    ? STANDARD.filter((name) => name in error && !Object.hasOwn(error, name))
    : []) {
    compared(frame, (copy as Error & Fields)[key], error[key]);
  }
  copySymbols(copier, copy, error, frame);
  if (!isMarked(error)) followHooks(copier, copy, forwards ? prototype! : copy, frame);
  return copy;
}

function copyMarked(copier: Copier, error: Error & Marked, frame: Frame): Error {
  const isHidden = (key: string): boolean => hidesValue(shapeOf(error).members.find(({ name }) => name === key));
  const copy = (frame.copy = newError(namedPrototypeOf(error, Error), true));
  if (isHidden("message") && error.message) copier.notes.addQuote(String(error.message), HIDDEN);
  for (const hidden of hiddenFrom(copier.profile, error)) copier.notes.addValue(hidden);
  const printed = copier.members(error);
  const members = (isObject(printed) ? printed : {}) as Fields;
  for (const key of STANDARD.filter((name) => name in error)) {
    const value = isHidden(key) ? (members[key] ?? HIDDEN) : readMasked(copier, key, frame);
    define(copy, key, value, isEnumerable(error, key));
  }
  for (const key of Object.keys(members)) if (!Object.hasOwn(copy, key)) define(copy, key, members[key], true);
  frame.isChanged = true;
  return copy;
}

/** Readies the frame of an error, and notes what the error says about the rest of the log call. */
function enterError({ notes }: Copier, frame: Frame): void {
  frame.isProse = true;
  // A chain of causes is not cut short by `maxDepth`.
  frame.levels = Math.max(frame.parent!.levels, 1);
  const { source, policy } = frame;
  if (!policy) return;
  noteFailedCall(notes, source as Error & Fields, policy);
  if (!isMarked(source)) for (const secret of ownSecrets(source, policy)) notes.addValue(secret);
}

export function copyError(copier: Copier, frame: Frame): Error {
  const error = frame.source as Error & Fields;
  enterError(copier, frame);
  return isMarked(error) && !copier.profile.isTyped
    ? copyMarked(copier, error, frame)
    : copyUnmarked(copier, error, frame);
}
