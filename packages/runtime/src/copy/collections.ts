/** Copies of lists, sets and maps. */
import { isListOrSet } from "../decide/children.js";
import { hasPrintingHook, hasToJson, type Kind } from "../decide/kind.js";
import { andMore, MORE_KEY } from "../layouts/line.js";
import { inspectHook } from "../protocol/definition.js";
import { numberAlike } from "../text/words.js";
import { className, define, tagOf, usesPrivateMembers } from "../values/kinds.js";
import { namedPrototypeOf } from "./forwarding.js";
import {
  callsHooks,
  compared,
  OMITTED,
  visibleKeys,
  type Copier,
  type Frame,
  type Inspection,
  type Profile,
} from "./frame.js";
import { followHooksOnCopy } from "./hooks.js";

/** To list the other properties of a list, one has to list all its indexes. A longer one loses them. */
const MAX_LISTED = 10_000;

function isIndex(key: string): boolean {
  return String(Number(key) >>> 0) === key;
}

/** The keys that are no indexes, which are listed first, and that the copy does not have by its nature. */
function otherKeys(profile: Profile, source: object, copy: object, length: number): string[] {
  const keys = visibleKeys(profile, source);
  let start = keys.length;
  while (start > 0 && !(length > 0 && isIndex(keys[start - 1]!))) start--;
  return keys.slice(start).filter((key) => !Object.hasOwn(copy, key));
}

/** Whether a copy of one of the platform's objects keeps the class, the other properties and the hooks of the original. */
export function keepsClass({ isExact, isCallback, opensInstances }: Profile, source: object, Base: Class): boolean {
  if (isExact) return true;
  const isExtended = className(source) !== Base.name || Object.hasOwn(source, "toJSON");
  return isExtended && (isCallback || opensInstances) && !usesPrivateMembers(source);
}

type Class = abstract new (...parameters: never) => object;

/**
 * What the copy of a subclass's instance inherits from. The subclass's methods then read the copy's masked items, but
 * the console must count and list those whatever the subclass says.
 */
function subclassPrototype(source: object, Base: Class): object {
  const prototype: object = Object.create(
    usesPrivateMembers(source) ? namedPrototypeOf(source, Base) : Object.getPrototypeOf(source),
  );
  for (const key of ["size", Symbol.iterator].filter((each) => Object.hasOwn(Base.prototype, each))) {
    Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(Base.prototype, key)!);
  }
  return prototype;
}

/** Completes such a copy. `length` is the number of items that the original has under an index. */
export function withProperties<Copy extends object>(copier: Copier, copy: Copy, frame: Frame, length = 0): Copy {
  const { source } = frame;
  const Base = copy.constructor as Class;
  if (!keepsClass(copier.profile, source, Base)) return copy;
  frame.copy = copy;
  // The type of a collection has no rules for anything but its items.
  const keepsOthers = length <= MAX_LISTED && !(copier.profile.isTyped && (isListOrSet(copy) || copy instanceof Map));
  if (keepsOthers) copier.fill(copy, source, frame, otherKeys(copier.profile, source, copy, length));
  else frame.isChanged = true;
  const isSubclass = Object.getPrototypeOf(source) !== Base.prototype && className(source) !== Base.name;
  const inherited = isSubclass ? subclassPrototype(source, Base) : copy;
  followHooksOnCopy(copier, copy, inherited, frame);
  return isSubclass ? Object.setPrototypeOf(copy, inherited) : copy;
}

/** A list that has its first `count` items, and calls `complete` before any other is read. */
function completedOnDemand(list: unknown[], count: number, complete: () => void): unknown[] {
  const whole = (): unknown[] => {
    if (Object.hasOwn(list, inspectHook) && Reflect.deleteProperty(list, inspectHook)) complete();
    return list;
  };
  const having = (key: string | symbol): unknown[] =>
    typeof key === "string" && Number(key) >= count ? whole() : list;
  // Node prints the target of a proxy, and looks for a hook there. No one else is to see that hook.
  define(list, inspectHook, (_depth: number, { maxArrayLength }: Inspection) =>
    (maxArrayLength ?? Infinity) < count ? list : whole(),
  );
  return new Proxy(list, {
    get: (_, key, receiver) => Reflect.get(having(key), key, receiver),
    has: (_, key) => key !== inspectHook && key in having(key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(having(key), key),
    ownKeys: () => Reflect.ownKeys(whole()),
  });
}

function exactList(copier: Copier, list: readonly unknown[], copy: unknown[], frame: Frame): unknown[] {
  const { profile } = copier;
  const { length } = list;
  const copyItem = (at: number): void =>
    void (copy[at] = compared(frame, copier.item(list, at, length, frame), list[at]));
  /** Stops at a hole, since a list that has one may be very long, and goes by its keys from there. */
  function copyItems(start: number, end: number): number {
    let at = start;
    while (at < end && at in list) copyItem(at++);
    if (at === end) return end;
    for (const key of Object.keys(list)) if (isIndex(key) && Number(key) > at) copyItem(Number(key));
    return length;
  }
  const count = copyItems(0, hasPrintingHook(list) ? length : Math.min(length, profile.eagerItems));
  copy.length = length;
  withProperties(copier, copy, frame, length);
  if (count === length) return copy;
  frame.isChanged = true;
  const showsProxy = profile.inspection && !callsHooks(profile);
  return showsProxy ? copy : completedOnDemand(copy, count, () => copyItems(count, length));
}

export function copyList(copier: Copier, frame: Frame): unknown[] {
  const list = frame.source as readonly unknown[];
  const copy: unknown[] = (frame.copy = []);
  const { isExact, options } = copier.profile;
  if (isExact && list.length <= options.maxItems) return exactList(copier, list, copy, frame);
  while (copy.length < list.length && copy.length < options.maxItems && copier.room > 0) {
    copy.push(copier.item(list, copy.length, list.length, frame));
  }
  if (copy.length < list.length) copy.push(andMore(list.length - copy.length));
  frame.isChanged = true;
  return isExact ? copy : withProperties(copier, copy, frame, list.length);
}

/** As many of a collection's items as will be printed, and how many it has. */
function firstItems<Item>({ profile }: Copier, items: Iterable<Item>): [first: Item[], size: number] {
  const limit = Math.min(
    profile.options.maxItems,
    callsHooks(profile) && !hasPrintingHook(items) ? profile.eagerItems : Infinity,
  );
  const first: Item[] = [];
  for (const item of items) if (first.push(item) > limit) break;
  return [first.slice(0, limit), (items as { size?: number }).size ?? first.length];
}

/** Makes a map or a set that has only the items which Node prints say that it has `size` of them. */
function withSize(copy: object & { size: number }, size: number, frame: Frame): void {
  const [held, claimed] = [`(${copy.size})`, `(${size})`];
  function hook(depth: number, options: object, inspect: (value: object, options: object) => string): string {
    Reflect.deleteProperty(copy, inspectHook);
    const text = inspect(copy, { ...options, depth });
    define(copy, inspectHook, hook);
    return text.replace(held, claimed);
  }
  define(define(copy, "size", size), inspectHook, hook);
  frame.isChanged = true;
}

/** Says what was left out of a collection: by its size if the reader would have cut it, and otherwise by `note`. */
function markCut(copier: Copier, shown: number, size: number, frame: Frame, note: (text: string) => unknown): void {
  if (shown === size) return;
  if (shown < copier.profile.options.maxItems) withSize(frame.copy as Set<unknown>, size, frame);
  else compared(frame, note(andMore(size - shown)), undefined);
}

export function copySet(copier: Copier, frame: Frame): object {
  const copy = new Set();
  if (copier.profile.isExact) frame.copy = copy;
  const [items, size] = firstItems(copier, frame.source as Set<unknown>);
  items.forEach((item, at) => copy.add(compared(frame, copier.item(items, at, size, frame), item)));
  markCut(copier, items.length, size, frame, (note) => copy.add(note));
  return withProperties(copier, copy, frame);
}

type Entry = [key: unknown, value: unknown];

/** Masks the entries of a map, of headers or of a query. Headers and queries may have a name more than once. */
export function maskEntries(copier: Copier, entries: readonly Entry[], frame: Frame, owner = frame.source): Entry[] {
  return entries.flatMap(([key, value]): Entry[] => {
    const isNamed = typeof key === "string";
    const name = compared(frame, isNamed ? copier.key(key, frame) : copier.value(key, frame), key);
    const copy = compared(frame, copier.entry(owner, isNamed ? key : "", value, frame), value);
    return copy === OMITTED ? [] : [[name, copy]];
  });
}

export function copyMap(copier: Copier, frame: Frame): object {
  const copy = new Map();
  if (copier.profile.isExact) frame.copy = copy;
  const [entries, size] = firstItems(copier, frame.source as Map<unknown, unknown>);
  const masked = maskEntries(copier, entries, frame);
  const names = numberAlike(masked.map(([key]) => key).filter((key) => typeof key === "string")).values();
  for (const [key, value] of masked) copy.set(typeof key === "string" ? names.next().value : key, value);
  markCut(copier, entries.length, size, frame, (note) => copy.set(MORE_KEY, note));
  return withProperties(copier, copy, frame);
}

/** For each kind, the least that Node prints as `[Class]` beyond its depth. An empty value would print in full. */
const OUTLINES: Partial<Record<Kind, (source: never) => object | false>> = {
  list: (list: unknown[]) => list.length > 0 && [MORE_KEY],
  set: (set: Set<unknown>) => set.size > 0 && new Set([MORE_KEY]),
  map: (map: Map<unknown, unknown>) => map.size > 0 && new Map([[MORE_KEY, MORE_KEY]]),
  record: objectOutline,
  instance: objectOutline,
};

function objectOutline(source: object): object | false {
  for (const key in source)
    if (Object.hasOwn(source, key) && tagOf(source) === "Object") return { [MORE_KEY]: MORE_KEY };
  return false;
}

/**
 * Stands for an object that lies deeper than Node prints. Someone may have wrapped the console to print more, or to
 * write JSON, and the object is copied then.
 */
export function deferred(copier: Copier, frame: Frame, kind: Kind): object | undefined {
  const { source, parent, nesting } = frame;
  const outline = OUTLINES[kind]?.(source as never);
  if (!outline) return undefined;
  const prototype: object | null = Object.getPrototypeOf(source);
  if (prototype !== Object.getPrototypeOf(outline)) {
    Object.setPrototypeOf(outline, prototype && namedPrototypeOf(source, outline.constructor as new () => object));
  }
  const copy = (): unknown => copier.value(source, { ...parent!, unprinted: nesting + 1 });
  define(outline, inspectHook, (depth: number) => (depth < 0 ? outline : copy()));
  frame.isChanged = true;
  return define(outline, "toJSON", (key: string) => {
    const whole = copy();
    return hasToJson(whole) ? whole.toJSON(key) : whole;
  });
}
