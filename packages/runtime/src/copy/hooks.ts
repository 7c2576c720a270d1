/** A copy's `toJSON` and inspect hook give what those of the original give, masked. */
import { hidesValue, ruleUnder } from "../decide/actions.js";
import { hasHook, hasToJson } from "../decide/kind.js";
import { hidingOfEntry } from "../decide/safe-defaults.js";
import { threw } from "../print/slot.js";
import { edgeInspectHook, inspectHook, isMarked } from "../protocol/definition.js";
import { scalarsIn, type Scope } from "../rules/hidden-values.js";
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

const OWN_SECRETS: Scope = {
  limit: 200,
  opens: (holder) => !isBinary(holder),
  place: (shape) => shape,
  byName: (holder, { key }, _earlier, policy) =>
    typeof key === "string" ? hidingOfEntry(holder, key, policy) : undefined,
};

/** For the result of a hook that has seen the real fields, and may give their secrets other names or none. */
function knowingSecrets(copier: Copier, { source, policy, rules }: Frame): Copier {
  const found = policy ? scalarsIn({ value: source, rule: { nested: rules }, options: policy }, OWN_SECRETS) : [];
  return copier.knowing(found.flatMap(({ value, rule }) => (rule.hide && typeof value === "string" ? value : [])));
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

/** Whether a `toJSON` reads the original whatever it is called on, as an arrow function does. */
function isBound({ toJSON }: Source): boolean {
  return /^(?:\([^)]*\)|\w+)\s*=>|\[native code\]/.test(Function.prototype.toString.call(toJSON).slice(0, 100));
}

export function followToJson(copier: Copier, copy: object, inherited: object, given: Given, frame: Frame): void {
  // A method, since `%o` would list the prototype of a function.
  const { toJSON } = {
    toJSON(this: object, key?: unknown): unknown {
      try {
        const json = callToJson(copier, key as string, editsOf(copier, this, given, frame), frame);
        const isFilled = json === frame.source || showsOwnFields(json);
        const masker = isBound(frame.source as Source) ? knowingSecrets(copier, frame) : copier;
        return isFilled ? masker.fill({}, json as object, frame) : maskResult(masker, json, frame);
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
function callInspectHook(given: Copier, [depth, options, ...rest]: unknown[], frame: Frame): unknown {
  const { source } = frame;
  const copier = knowingSecrets(given, frame);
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

/** Gives the filled copy of an instance or an error the hooks of its original. */
export function followHooks(copier: Copier, copy: object, inherited: object, frame: Frame): void {
  const { source } = frame;
  if (hasToJson(source)) {
    const fields = Object.entries(Object.getOwnPropertyDescriptors(copy)).filter(([, { get }]) => !get);
    followToJson(copier, copy, inherited, new Map(fields.map(([key, { value }]) => [key, value])), frame);
  }
  if (copier.profile.isExact && hasHook(source, inspectHook))
    addHook(copy, inherited, inspectHook, inspector(copier, frame), frame);
  frame.isChanged ||= edgeInspectHook in source;
}

/**
 * Gives the copy of one of the platform's objects the hooks that its original has beside the platform's own. They run on
 * the copy, since an item's rules are lost in what a hook makes of it.
 */
export function followHooksOnCopy(copier: Copier, copy: object, inherited: object, frame: Frame): void {
  const source = frame.source as Fields;
  for (const key of ["toJSON", inspectHook]) {
    const hook = source[key] as Method;
    if (!hasHook(source, key) || hook === Object.getPrototypeOf(copy)[key]) continue;
    const run = (receiver: object, parameters: unknown[]): unknown => {
      const result = hook.apply(receiver, parameters);
      if (result === copy || result === source) return copy;
      return typeof result === "string"
        ? copier.text(result, frame.policy)
        : copier.value(result, { ...frame, rules: undefined });
    };
    const guarded: Method = (...parameters) => {
      try {
        if (!frame.rules || !Object.hasOwn(source, key)) return run(copy, parameters);
      } catch {
        // It needs state that only the original has.
      }
      try {
        return frame.rules ? labelOf(source) : run(source, parameters);
      } catch (thrown) {
        return threw(thrown);
      }
    };
    addHook(copy, inherited, key, guarded, frame);
  }
}
