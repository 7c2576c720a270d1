/** A copy's `toJSON` gives what the original's gives, masked. */
import { hasToJson } from "../../../decide/kind.js";
import { hidingOfEntry } from "../../../decide/safe-defaults.js";
import { threw } from "../../../print/slot.js";
import { isMarked } from "../../../protocol/definition.js";
import { define, isBinary, isError, isObject, isPlain, type Fields } from "../../../values/kinds.js";
import type { Copier, Frame } from "../frame.js";
import { readMasked } from "./forwarding.js";
import { commonPart } from "./marked.js";

type Source = Fields & { toJSON(key?: string): unknown };

/** A field's new value, which is `undefined` if it was removed. */
type Edit = [key: string, value: unknown];

/**
 * What a logger's own redaction or a format has done to a copy, or to its clone of one. `given` has the fields that
 * were read from the copy; an object among them may have been changed in place.
 */
function editsOf(edited: object, given: ReadonlyMap<string, unknown>, { source, copy }: Frame): Edit[] {
  const removed = [...new Set([...Object.keys(source!), ...given.keys()])].filter((key) => !Object.hasOwn(edited, key));
  const changed = Object.entries(Object.getOwnPropertyDescriptors(edited)).filter(([key, { get, value }]) => {
    if (get || key === "toJSON") return false;
    return !Object.is(value, given.get(key)) || (edited === copy && isObject(value));
  });
  return [...removed.map((key): Edit => [key, undefined]), ...changed.map(([key, { value }]): Edit => [key, value])];
}

function editedClone(source: Source, edits: readonly Edit[]): Source {
  const clone: Source = Object.create(Object.getPrototypeOf(source));
  const isEnumerable = (key: string | symbol): boolean => Object.prototype.propertyIsEnumerable.call(source, key);
  for (const key of Reflect.ownKeys(source)) define(clone, key, source[key], isEnumerable(key));
  for (const [key, value] of edits) {
    if (value === undefined) delete clone[key];
    else define(clone, key, value, !Object.hasOwn(source, key) || isEnumerable(key));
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
  const source = frame.source as Fields;
  const keys = Object.keys(source).filter((key) => isMarked(source[key]) || hidingOfEntry(source, key, copier.options));
  return keys.map((key) => {
    const masked = readMasked(copier, key, frame);
    if (!isObject(masked) || (isMarked(source[key]) && !isError(masked))) copier.callState.note(key, masked);
    return [key, masked];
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

/** Gives the copy in `frame` its `toJSON`, where and as the original has it. */
export function followToJson(copier: Copier, given: ReadonlyMap<string, unknown>, frame: Frame): void {
  const source = frame.source as Source;
  function toJSON(this: object, key?: string): unknown {
    try {
      const json = callToJson(copier, key, editsOf(this, given, frame), frame);
      return json === source || showsOwnFields(json)
        ? copier.fill({}, json as object, frame)
        : copier.value(json, frame);
    } catch (thrown) {
      return threw(thrown);
    }
  }
  let holder: object = source;
  while (!Object.hasOwn(holder, "toJSON")) holder = Object.getPrototypeOf(holder);
  const enumerable = Object.prototype.propertyIsEnumerable.call(holder, "toJSON");
  define(holder === source ? frame.copy! : Object.getPrototypeOf(frame.copy), "toJSON", toJSON, enumerable);
}
