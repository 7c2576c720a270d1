/** What `protect` compiles to. */
import { kindOf, type Kind } from "../decide/kind.js";
import { data, inspect } from "../layouts/data.js";
import { print } from "../print/print.js";
import { describe, edgeInspectHook, inspectHook } from "../protocol/definition.js";
import type { Layout, Nested, Rule } from "../protocol/printing.js";
import { isObject, isPlain, type Fields } from "../values/kinds.js";
import { prototypeForCopy, RULE_SYMBOLS } from "./instance-copy.js";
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
  const isFree = (key: string): boolean => !Object.prototype.propertyIsEnumerable.call(owner, key);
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

class Protection {
  private readonly done = new Map<object, object>();

  constructor(private readonly settings: ProtectSettings) {}

  /** The value itself, unless it or something inside it could not take its rules. */
  apply(value: unknown, nested: Nested | undefined): unknown {
    const type = typeIn(nested);
    if (!isObject(value) || !type) return value;
    if (!this.done.has(value)) {
      this.done.set(value, value);
      this.done.set(value, this.collection(value, nested!) ?? this.object(value, type));
    }
    return this.done.get(value);
  }

  private collection(value: object, nested: Nested): object | undefined {
    const kind = kindOf(value);
    if (kind !== "list" && kind !== "set" && kind !== "map") return undefined;
    const entries = [...(value as Map<unknown, unknown>).entries()];
    const rulesFor = (key: unknown): Nested | undefined =>
      kind === "map" ? nested.entry!(String(key)).nested : nested;
    const items = entries.map(([key, item]) => this.apply(item, rulesFor(key)));
    if (items.every((item, index) => item === entries[index]![1])) return value;
    if (kind === "list") return Object.isFrozen(value) ? Object.freeze(items) : items;
    return kind === "set" ? new Set(items) : new Map(entries.map(([key], index) => [key, items[index]]));
  }

  private object(value: object, stated: PlainType): object {
    const own = protectedType(value);
    // An instance of a marked class has its own rules, and a date or a URL has no members to put any on.
    if (!own && !HAS_MEMBERS.includes(kindOf(value))) return value;
    const type = own ? stated.under(own) : stated;
    const descriptors: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(value);
    let replaced = false;
    for (const [key, descriptor] of Object.entries(descriptors)) {
      const inner = this.apply(descriptor.value, (type.members.get(key) ?? type.definition.rest)?.nested);
      if (Object.is(inner, descriptor.value)) continue;
      descriptor.value = inner;
      replaced = true;
    }
    if (!replaced && takesRules(value)) return Object.defineProperties(value, methodsFor(value, type, this.settings));

    const copy: object = Object.create(prototypeForCopy(value));
    for (const key of own ? [...RULE_SYMBOLS, "toString"] : []) delete descriptors[key];
    Object.defineProperties(Object.defineProperties(copy, descriptors), methodsFor(copy, type, this.settings));
    if (Object.isFrozen(value)) Object.freeze(copy);
    else if (!Object.isExtensible(value)) Object.preventExtensions(copy);
    return guardedLike(value, copy);
  }
}

export function protect(rule: () => Rule, value: unknown, settings: ProtectSettings): unknown {
  const result = new Protection(settings).apply(value, ruleOf(rule).nested);
  if (result === value || !settings.discarded) return result;
  throw new TypeError(
    "tostringer: this object is frozen or a proxy, so protect made a copy, which the program does not use. " +
      "Use the result in its place: const config = protect(value).",
  );
}
