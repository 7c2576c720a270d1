/** Chooses how to copy an object that is neither marked nor bare data. */
import { data } from "../../layouts/data.js";
import { printAny } from "../../print/print.js";
import { isMarked } from "../../print/shape.js";
import { className, isBinary, isDate, isError, isPlain } from "../../values/kinds.js";
import { copyBuiltIn } from "./built-ins.js";
import { copyError } from "./errors.js";
import { closedInstance, openInstance } from "./instances.js";
import { hasToJson } from "./marked.js";
import { copyInto, type Copier, type Fields, type Place } from "./place.js";
import { nameAfter, originalOf } from "./shells.js";

/** A stream, and so an HTTP message, holds unnamed data in its buffers. */
function isStream(value: Fields): boolean {
  return typeof value.pipe === "function" && typeof value.on === "function";
}

export function copyInstance(copier: Copier, value: object, parent: Place): unknown {
  const { forCallback, inspectable, instances, options } = copier;
  if (isError(value)) return copyError(copier, value, parent);
  if (isBinary(value)) {
    const length = value.length ?? value.byteLength;
    return instances && !parent.secret && length <= options.maxItems ? value : `${className(value)}(${length})`;
  }
  if (parent.levels <= 0 && !isDate(value)) return "[MaxDepth]";
  const builtIn = copyBuiltIn(copier, value, parent);
  if (builtIn !== undefined) return builtIn;

  const original = originalOf(value);
  if (original) return copyInto(copier, inspectable ? nameAfter(original, {}) : {}, value, parent);
  const plain = isPlain(value);
  if (plain && !forCallback && !hasToJson(value)) return copyInto(copier, {}, value, parent);
  const opens = instances || plain || Array.isArray(value) || isDate(value);
  if (!opens) return closedInstance(copier, value, parent);
  return !forCallback && isStream(value as Fields)
    ? printAny(value, data, options)
    : openInstance(copier, value, parent);
}

function opensAlready(value: object): boolean {
  if (isMarked(value) || isError(value) || Array.isArray(value) || isBinary(value)) return true;
  return isPlain(value) || originalOf(value) !== undefined || isDate(value) || Symbol.iterator in value;
}

/** A value whose fields a logger spreads into its record, so that it is opened whatever its class. */
export function copyOpened(copier: Copier, value: object, parent: Place): unknown {
  return opensAlready(value) ? copier.value(value, parent) : openInstance(copier, value, parent);
}
