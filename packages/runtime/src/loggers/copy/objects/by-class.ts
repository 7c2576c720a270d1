/** Chooses how to copy an object that is neither marked nor bare data. */
import { hasToJson, kindOf, type Kind } from "../../../decide/kind.js";
import { inspectHook } from "../../../protocol/definition.js";
import { binaryLength, describeBinary, isPlain } from "../../../values/kinds.js";
import { copyError } from "../errors/errors.js";
import { copyInto, type Copier, type Frame } from "../frame.js";
import { copyBuiltIn } from "./built-ins.js";
import { closedInstance, openInstance } from "./instances.js";
import { nameAfter, originalOf } from "./named-prototypes.js";

/**
 * Whether an instance's fields are copied. A copy follows the original's `toJSON` and inspect hook, but it could not
 * follow `Symbol.toPrimitive`, so an object that hides itself only in that way stays closed.
 */
function isOpened({ forCallback, instances }: Copier, value: object, kind: Kind): boolean {
  if (forCallback) return true;
  if (kind === "thenable" || (kind === "selfPrinting" && !hasToJson(value) && !(inspectHook in value))) return false;
  return instances || isPlain(value) || kind === "list" || kind === "date";
}

export function copyInstance(copier: Copier, value: object, kind: Kind, parent: Frame): unknown {
  const { forCallback, inspectable, instances, options } = copier;
  if (kind === "error") return copyError(copier, value as Error, parent);
  if (kind === "binary") {
    return instances && !parent.secret && binaryLength(value) <= options.maxItems ? value : describeBinary(value);
  }
  if (parent.levels <= 0 && kind !== "date") return "[MaxDepth]";
  const builtIn = copyBuiltIn(copier, value, kind, parent);
  if (builtIn !== undefined) return builtIn;

  const original = originalOf(value);
  if (original) return copyInto(copier, inspectable ? nameAfter(original, {}) : {}, value, parent);
  if (kind === "record" && !forCallback) return copyInto(copier, {}, value, parent);
  if (!isOpened(copier, value, kind)) return closedInstance(copier, value, parent);
  return kind === "stream" && !forCallback ? copier.summary(value) : openInstance(copier, value, parent);
}

const OPENED_ALREADY: readonly Kind[] = ["marked", "error", "list", "binary", "record", "date"];

/** A value whose fields a logger spreads into its record, so that it is opened whatever its class. */
export function copyOpened(copier: Copier, value: object, parent: Frame): unknown {
  const opensAlready = OPENED_ALREADY.includes(kindOf(value)) || originalOf(value) || Symbol.iterator in value;
  return opensAlready ? copier.value(value, parent) : openInstance(copier, value, parent);
}
