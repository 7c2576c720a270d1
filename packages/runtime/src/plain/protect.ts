/** What `protect` compiles to. */
import { RULE_SYMBOLS } from "../copy/forwarding.js";
import { children } from "../decide/children.js";
import { kindOf, type Kind } from "../decide/kind.js";
import { data, inspect } from "../layouts/data.js";
import { print } from "../print/print.js";
import { describe, edgeInspectHook, inspectHook } from "../protocol/definition.js";
import type { Layout, Nested, Rule } from "../protocol/printing.js";
import { MAX_NESTING } from "../values/ancestors.js";
import {
  className,
  isEnumerable,
  isObject,
  isPlain,
  prototypeForCopy,
  tagOf,
  usesPrivateMembers,
  type Fields,
} from "../values/kinds.js";
import { describerFor, protectedType, ruleOf, typeIn, type PlainType } from "./plain-type.js";

export interface ProtectSettings {
  toStringLayout: Layout<unknown, string>;
  toJSON?: boolean;
  inspect?: boolean;
  /** The program does not use the result, so a copy would protect nothing. */
  discarded?: boolean;
}

/** None of them is enumerable, so the object's keys, its JSON and its equality are as they were. */
function methodsFor(owner: object, type: PlainType, settings: ProtectSettings): PropertyDescriptorMap {
  const printing = (layout: Layout<unknown>): PropertyDescriptor => ({
    value: () => print(owner, layout),
    writable: true,
    configurable: true,
  });
  const describer = describerFor(type);
  const isFree = (key: string): boolean => !isEnumerable(owner, key);
  return {
    [describe]: { get: () => describer(owner), configurable: true },
    ...(settings.inspect !== false && { [inspectHook]: printing(inspect), [edgeInspectHook]: printing(inspect) }),
    ...(isFree("toString") && isPlain(owner) && { toString: printing(settings.toStringLayout) }),
    ...(isFree("toJSON") && settings.toJSON && { toJSON: printing(data) }),
  };
}

/** Whether an object takes a new symbol, and gives it back. A frozen object does not, nor does t3-env's proxy. */
function takesRules(value: object): boolean {
  const probe = Symbol();
  try {
    Object.defineProperty(value, probe, { value: true, configurable: true });
    return (value as Fields)[probe] === true;
  } catch {
    return false;
  } finally {
    Reflect.deleteProperty(value, probe);
  }
}

/** envalid's and t3-env's proxies throw when a variable is read that is not there, and their copies should too. */
function isGuarded(value: object): boolean {
  if (value === globalThis.process?.env) return false;
  try {
    return (value as Fields)[Symbol()] === undefined && Object.isExtensible(value) && !takesRules(value);
  } catch {
    return true;
  }
}

function guardedLike(source: object, copy: object): object {
  const get = (target: object, key: string | symbol): unknown =>
    ((typeof key === "symbol" || key in target ? target : source) as Fields)[key];
  return isGuarded(source) ? new Proxy(copy, { get }) : copy;
}

const HAS_MEMBERS: readonly Kind[] = ["record", "instance", "selfPrinting", "error"];

/** Puts a copy in the place of a holder's child. It gives `false` if the holder does not allow that. */
function replace(holder: object, key: unknown, copy: unknown): boolean {
  if (tagOf(holder) === "Map") return Boolean((holder as Map<unknown, unknown>).set(key, copy));
  return takesRules(holder) && Reflect.set(holder, key as string, copy);
}

/** A copy with the same values, which can take rules and new children. */
function openCopy(value: object): object {
  if (Array.isArray(value)) return [...value];
  if (usesPrivateMembers(value)) {
    throw new TypeError(
      `tostringer: protect cannot add rules to this ${className(value)}, which is frozen or sealed, and a copy would ` +
        "lack its #private members. Call protect before you freeze it, or mark the class with @OptionsToString().",
    );
  }
  const copy: object = Object.create(prototypeForCopy(value));
  const dropped: readonly PropertyKey[] = protectedType(value) ? [...RULE_SYMBOLS, "toString"] : [];
  for (const key of Reflect.ownKeys(value).filter((each) => !dropped.includes(each))) {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    Object.defineProperty(copy, key, {
      ...property,
      ...("value" in property && { writable: true }),
      configurable: true,
    });
  }
  return copy;
}

function lockedLike(source: object, copy: object): object {
  if (Object.isFrozen(source)) Object.freeze(copy);
  else if (Object.isSealed(source)) Object.seal(copy);
  else if (!Object.isExtensible(source)) Object.preventExtensions(copy);
  return guardedLike(source, copy);
}

class Protection {
  private readonly done = new Map<object, object>();
  /** What lies so deep that it is protected later, to stay within the call stack. */
  private readonly postponed: [value: object, nested: Nested | undefined][] = [];
  private depth = 0;

  constructor(private readonly settings: ProtectSettings) {}

  /** The value itself, unless it can neither take its rules nor the copy of a child that could not. */
  run(value: unknown, nested: Nested | undefined): unknown {
    const result = this.apply(value, nested);
    for (const [deep, rules] of this.postponed) this.apply(deep, rules);
    return result;
  }

  private apply(value: unknown, nested: Nested | undefined): unknown {
    const type = typeIn(nested);
    if (!isObject(value) || !type) return value;
    if (this.done.has(value)) return this.done.get(value);
    if (this.depth >= MAX_NESTING) return (this.postponed.push([value, nested]), value);
    this.done.set(value, value);
    this.depth++;
    const result = this.object(value, type);
    this.depth--;
    // A copy of a child that can still change would miss its changes. Its holder's rules cover it.
    const isLive = this.depth > 0 && !Object.isExtensible(value) && !Object.isFrozen(value);
    this.done.set(value, isLive ? value : result);
    return this.done.get(value);
  }

  /** A set is filled again, so that its items keep their order. */
  private set(set: Set<unknown>, { nested }: PlainType): object {
    const items = [...set].map((item) => this.apply(item, nested));
    if (items.every((item) => set.has(item))) return set;
    set.clear();
    for (const item of items) set.add(item);
    return set;
  }

  private object(value: object, stated: PlainType): object {
    const [own, kind] = [protectedType(value), kindOf(value)];
    if (kind === "set") return this.set(value as Set<unknown>, stated);
    const isCollection = kind === "list" || kind === "map";
    // An instance of a marked class has its own rules, and a date or a URL has no members to put any on.
    if (!own && !isCollection && !HAS_MEMBERS.includes(kind)) return value;
    const type = own ? stated.under(own) : stated;
    let result = isCollection || takesRules(value) ? value : openCopy(value);
    for (const child of [...children(value, type.nested)]) {
      const inner = this.apply(child.value, child.rule.nested);
      if (Object.is(inner, child.value) || replace(result, child.key, inner)) continue;
      result = openCopy(result);
      replace(result, child.key, inner);
    }
    if (!isCollection) Object.defineProperties(result, methodsFor(result, type, this.settings));
    return result === value ? value : lockedLike(value, result);
  }
}

export function protect(rule: () => Rule, value: unknown, settings: ProtectSettings): unknown {
  const result = new Protection(settings).run(value, ruleOf(rule).nested);
  if (result === value || !settings.discarded) return result;
  throw new TypeError(
    "tostringer: this object is frozen or a proxy, so protect made a copy, which the program does not use. " +
      "Use the result in its place: const config = protect(value).",
  );
}
