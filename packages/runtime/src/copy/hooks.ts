/** A copy's `toJSON` and inspect hook give what those of the original give, masked. */
import { hidesValue, ruleUnder } from "../decide/actions.js";
import { hasHook, hasToJson } from "../decide/kind.js";
import { hidingOfEntry } from "../decide/safe-defaults.js";
import { threw } from "../print/slot.js";
import { edgeInspectHook, inspectHook, isMarked } from "../protocol/definition.js";
import {
  className,
  define,
  isBinary,
  isEnumerable,
  isError,
  isObject,
  isPlain,
  type Fields,
  type Method,
} from "../values/kinds.js";
import { namedAfter, namedPrototypeOf, ownResult, readMasked } from "./forwarding.js";
import type { Copier, Frame } from "./frame.js";
import { commonPart } from "./marked.js";

type Source = Fields & { toJSON(key?: string): unknown };

/** The fields that have been read from a copy. */
export type Given = ReadonlyMap<string, unknown>;

/** A field's new value, which is `undefined` if it was removed. */
type Edit = [key: string, value: unknown];

export function labelOf(source: object): string {
  return `[${className(source)}]`;
}

/** What a logger's own redaction or a format has done to a copy, or to its clone of one. */
function editsOf({ profile }: Copier, edited: object, given: Given, { source, copy }: Frame): Edit[] {
  const keys = profile.isExact ? given.keys() : new Set([...Object.keys(source), ...given.keys()]);
  const removed = [...keys].filter((key) => !Object.hasOwn(edited, key));
  const changed = Object.entries(Object.getOwnPropertyDescriptors(edited)).filter(([key, { get, value }]) => {
    if (get || key === "toJSON") return false;
    // An object that was read may have been changed in place. In an exact copy, all have been read.
    return !Object.is(value, given.get(key)) || (edited === copy && isObject(value) && !profile.isExact);
  });
  return [...removed.map((key): Edit => [key, undefined]), ...changed.map(([key, { value }]): Edit => [key, value])];
}

function editedClone(source: Source, edits: readonly Edit[]): Source {
  const clone: Source = Object.create(Object.getPrototypeOf(source));
  for (const key of Reflect.ownKeys(source)) define(clone, key, source[key], isEnumerable(source, key));
  for (const [key, value] of edits) {
    if (value === undefined) delete clone[key];
    else define(clone, key, value, !Object.hasOwn(source, key) || isEnumerable(source, key));
  }
  return clone;
}

/** For a class with `#private` state, which a clone lacks: the edits apply to the fields of the same name. */
function editedResult(json: unknown, edits: readonly Edit[]): unknown {
  if (!isObject(json) || !isPlain(json)) return json;
  const result: Fields = { ...json };
  for (const [key, value] of edits) {
    if (Object.hasOwn(result, key)) result[key] = isObject(value) ? commonPart(value, result[key]) : value;
  }
  return result;
}

/** A `toJSON` may give a field another name, or spread a marked object, so it is shown those fields masked. */
function maskedFields(copier: Copier, frame: Frame): Edit[] {
  const { policy, rules } = frame;
  const source = frame.source as Fields;
  return Object.keys(source).flatMap((key): Edit[] => {
    const rule = ruleUnder(key, rules);
    const hasRules = hidesValue(rule) || (isMarked(source[key]) && !copier.profile.isTyped);
    if (!hasRules && (rule.hide || !policy || !hidingOfEntry(source, key, policy))) return [];
    const masked = readMasked(copier, key, frame);
    if (!isObject(masked) || (hasRules && !isError(masked))) copier.notes.addMasked(key, masked);
    return [[key, masked]];
  });
}

function callToJson(copier: Copier, key: string | undefined, edits: readonly Edit[], frame: Frame): unknown {
  const source = frame.source as Source;
  const changes = [...maskedFields(copier, frame), ...edits];
  if (changes.length === 0) return source.toJSON(key);
  try {
    return source.toJSON.call(editedClone(source, changes), key);
  } catch {
    return editedResult(source.toJSON(key), edits);
  }
}

/** JSON does not call a `toJSON` on the result of one. */
function showsOwnFields(json: unknown): boolean {
  if (!isObject(json) || isMarked(json) || isError(json) || Array.isArray(json) || isBinary(json)) return false;
  return isPlain(json) || hasToJson(json);
}

/** Masks what a hook gave. Where a declared type has rules for members, a text could hold any of them. */
function maskResult(copier: Copier, result: unknown, frame: Frame): unknown {
  return frame.rules && !isObject(result) ? labelOf(frame.source) : copier.value(result, frame, frame.rules);
}

/** Puts a hook on the copy if the original has its own, and otherwise on `inherited`, which only this copy may have. */
function addHook(copy: object, inherited: object, key: string | symbol, hook: Method, frame: Frame): void {
  let holder: object = frame.source;
  while (!Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  const named = namedAfter((frame.source as Fields)[key] as Method, hook);
  define(holder === frame.source ? copy : inherited, key, named, isEnumerable(holder, key));
  frame.isChanged = true;
}

export function followToJson(copier: Copier, copy: object, inherited: object, given: Given, frame: Frame): void {
  // A method, since `%o` would list the prototype of a function.
  const { toJSON } = {
    toJSON(this: object, key?: unknown): unknown {
      try {
        const json = callToJson(copier, key as string, editsOf(copier, this, given, frame), frame);
        const isFilled = json === frame.source || showsOwnFields(json);
        return isFilled ? copier.fill({}, json as object, frame) : maskResult(copier, json, frame);
      } catch (thrown) {
        return threw(thrown);
      }
    },
  };
  addHook(copy, inherited, "toJSON", toJSON as Method, frame);
}

/**
 * The text that a hook returns is searched for a name beside a value. With `showHidden`, as under `%o`, Node adds
 * `[length]` to each such pair, which then no longer reads as one. So that text is used only if nothing is hidden.
 */
function callInspectHook(copier: Copier, [depth, options, ...rest]: unknown[], frame: Frame): unknown {
  const { source } = frame;
  const call = (settings: unknown): unknown =>
    ((source as Fields)[inspectHook] as Method).call(source, depth, settings, ...rest);
  const mask = (result: unknown): unknown => {
    if (result === source) return result;
    const isText = typeof result === "string" && !frame.rules;
    return isText ? copier.text(ownResult(result, frame) as string, frame.policy) : maskResult(copier, result, frame);
  };
  if (!isObject(options) || !(options as Fields).showHidden) return mask(call(options));
  const withoutHidden = call({ ...options, showHidden: false });
  const shown = mask(withoutHidden);
  return shown === withoutHidden && copier.profile.isExact ? mask(call(options)) : shown;
}

/** A hook that gives what the original's own gives, masked, or else the copy's fields under its class's name. */
export function inspector(copier: Copier, frame: Frame): Method {
  const { source } = frame;
  return function (...parameters) {
    const shown = hasHook(source, inspectHook) ? callInspectHook(copier, parameters, frame) : source;
    if (shown !== source) return shown;
    if (copier.profile.isExact) return this;
    return Object.assign(className(source) === "Object" ? {} : Object.create(namedPrototypeOf(source)), this);
  };
}

/** Gives a filled copy the hooks of its original, unless it has the very same, as a date has its `toJSON`. */
export function followHooks(copier: Copier, copy: object, inherited: object, frame: Frame): void {
  const source = frame.source as Fields;
  const isForeign = (hook: string | symbol): boolean =>
    hasHook(source, hook) && (Object.hasOwn(source, hook) || source[hook] !== (copy as Fields)[hook]);
  if (isForeign("toJSON")) {
    const fields = Object.entries(Object.getOwnPropertyDescriptors(copy)).filter(([, { get }]) => !get);
    followToJson(copier, copy, inherited, new Map(fields.map(([key, { value }]) => [key, value])), frame);
  }
  if (copier.profile.isExact && isForeign(inspectHook))
    addHook(copy, inherited, inspectHook, inspector(copier, frame), frame);
  frame.isChanged ||= edgeInspectHook in source;
}
