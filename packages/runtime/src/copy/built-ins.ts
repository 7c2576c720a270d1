/** Values of the platform's own classes are copied as real ones, so that any logger treats them as it always does. */
import { hasToJson, type Kind } from "../decide/kind.js";
import { andMore, MORE_KEY } from "../layouts/line.js";
import { binaryLength, className, describeBinary, isObject, tagOf } from "../values/kinds.js";
import { copyMap, copySet, keepsClass, maskEntries, withProperties } from "./collections.js";
import { compared, isOnlyForJson, type Copier, type Frame } from "./frame.js";

type CopyBuiltIn = (copier: Copier, frame: Frame) => unknown;

/** Another one of a value's class, which may be another realm's. */
function newOfSameClass(value: object, content: unknown): object {
  return new (value.constructor as new (content: unknown) => object)(content);
}

/** Node's bundled undici renames its classes, as in `_Headers`. A subclass may serialise in its own way. */
function isOfPlatformClass(value: object): boolean {
  return className(value).replace(/^_/, "") === tagOf(value) && !Object.hasOwn(value, "toJSON");
}

/** All that JSON shows of a collection is `{}`. */
function unlessOnlyForJson(copy: CopyBuiltIn): CopyBuiltIn {
  return (copier, frame) =>
    isOnlyForJson(copier.profile) && isOfPlatformClass(frame.source) ? {} : copy(copier, frame);
}

const copyWebEntries: CopyBuiltIn = (copier, frame) => {
  const { source } = frame;
  // A form cannot be made from its entries.
  if (tagOf(source) === "FormData" || !isOfPlatformClass(source)) return undefined;
  if (isOnlyForJson(copier.profile)) return {};
  const entries = [...(source as Iterable<[string, string]>)];
  const masked = maskEntries(
    copier,
    entries.slice(0, copier.profile.options.maxItems),
    frame,
    Object.fromEntries(entries),
  );
  const more = entries.length - copier.profile.options.maxItems;
  if (more > 0) masked.push(compared(frame, [MORE_KEY, andMore(more)], undefined));
  return withProperties(copier, newOfSameClass(source, masked), frame);
};

const copyUrl: CopyBuiltIn = (copier, frame) => {
  const { href } = frame.source as { href: string };
  if (!isOfPlatformClass(frame.source)) return undefined;
  const shown = compared(frame, copier.value(href, frame), href);
  const { profile } = copier;
  if (isOnlyForJson(profile) || (profile.isTyped && shown !== href)) return shown;
  try {
    return withProperties(copier, newOfSameClass(frame.source, shown), frame);
  } catch {
    // The mask took the scheme or the port with it.
    return compared(frame, shown, undefined);
  }
};

const copyRegExp: CopyBuiltIn = (copier, frame) => {
  const text = RegExp.prototype.toString.call(frame.source);
  const shown = frame.isSecret ? text : compared(frame, copier.value(text, frame), text);
  if (shown !== text && !isOnlyForJson(copier.profile)) return shown;
  return withProperties(copier, new RegExp(frame.source as RegExp), frame);
};

const copyBoxed: CopyBuiltIn = (copier, frame) => {
  const primitive: unknown = frame.source.valueOf();
  if (isObject(primitive)) return undefined;
  const shown = compared(frame, copier.value(primitive, frame), primitive);
  const length = typeof primitive === "string" ? primitive.length : 0;
  return copier.profile.isExact ? withProperties(copier, Object(shown), frame, length) : shown;
};

/** The same bytes, without the properties that someone has put on them. */
function sameBytes(source: object): object {
  if (!ArrayBuffer.isView(source)) return (source as ArrayBuffer).slice(0);
  const { buffer, byteOffset, byteLength } = source;
  return "subarray" in source ? (source as Uint8Array).subarray() : new DataView(buffer, byteOffset, byteLength);
}

export const copyBinary: CopyBuiltIn = (copier, frame) => {
  const { source, isSecret } = frame;
  const { isExact, opensInstances, options } = copier.profile;
  if (!opensInstances || isSecret || binaryLength(source) > options.maxItems) {
    return compared(frame, describeBinary(source), source);
  }
  if (isExact) return withProperties(copier, sameBytes(source), frame, (source as Uint8Array).length);
  // JSON shows only the bytes of a buffer, but every property of any other array.
  return isOnlyForJson(copier.profile) && hasToJson(source) ? source : sameBytes(source);
};

/** Nearly every date is only its time. */
const copyDate: CopyBuiltIn = (copier, frame) => {
  const source = frame.source as Date;
  const isBare = Object.getPrototypeOf(source) === Date.prototype && Reflect.ownKeys(source).length === 0;
  return isBare ? new Date(source) : withProperties(copier, new Date(source), frame);
};

const COPIES: Partial<Record<Kind, CopyBuiltIn>> = {
  date: copyDate,
  regexp: copyRegExp,
  url: copyUrl,
  set: unlessOnlyForJson(copySet),
  map: unlessOnlyForJson(copyMap),
  entries: copyWebEntries,
  boxed: copyBoxed,
};

const SUBCLASSED: Partial<Record<Kind, new () => object>> = { date: Date, set: Set, map: Map };

/** The copy of a built-in, or `undefined` for a value that is copied as an instance. */
export function copyBuiltIn(copier: Copier, frame: Frame, kind: Kind): unknown {
  const copy = COPIES[kind];
  if (!copy) return undefined;
  const { source } = frame;
  const Base = SUBCLASSED[kind];
  const isReal =
    copier.profile.isExact || isOfPlatformClass(source) || (Base && keepsClass(copier.profile, source, Base));
  return isReal ? copy(copier, frame) : undefined;
}
