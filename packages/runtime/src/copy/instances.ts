/**
 * Copies of instances of unmarked classes, and of functions. A copy has the original's class, fields, getters and
 * methods, so a serialiser or a format reads it as it would the original, and gets masked values.
 */
import { agreedText, hasToJson, type Kind } from "../decide/kind.js";
import { printInstance } from "../print/instances.js";
import { threw } from "../print/slot.js";
import { inspectHook } from "../protocol/definition.js";
import { className, define, isEnumerable, isPlain, tagOf, type Fields, type Method } from "../values/kinds.js";
import {
  copySymbols,
  defineLazily,
  forwardersOf,
  linkedPrototype,
  namedAfter,
  ownResult,
  readMasked,
} from "./forwarding.js";
import { compared, isOnlyForJson, type Copier, type Frame, type Profile } from "./frame.js";
import { followHooks, followToJson, inspector, labelOf } from "./hooks.js";
import { consoleText, isOfHost, isPartOfPage } from "./host.js";
import { nameAfter, originalOf } from "./marked.js";

/** The fields of an instance, each of which is masked when it is first read. */
export class LazyFields {
  readonly given = new Map<string, unknown>();

  constructor(
    readonly copier: Copier,
    readonly frame: Frame,
  ) {}

  read(key: string | symbol): unknown {
    if (typeof key === "symbol") return readMasked(this.copier, key, this.frame);
    if (this.given.has(key)) return this.given.get(key);
    const value = readMasked(this.copier, key, this.frame);
    if (typeof value !== "function" || Object.hasOwn(this.frame.source, key)) this.given.set(key, value);
    return value;
  }
}

/**
 * The hooks that were added to copies whose originals have none. They must be recognised when a callback returns such
 * a copy and it is copied again.
 */
const addedHooks = new WeakSet<object>();

function choosesInspection(source: object): boolean {
  return inspectHook in source && !addedHooks.has(source[inspectHook] as object);
}

/** Gives `copy`, which has a linked prototype, the lazy fields and the hooks of its original. */
function addLazily(fields: LazyFields, copy: object): void {
  const { copier, frame, given } = fields;
  const { source } = frame;
  const { isCallback, isExact } = copier.profile;
  const prototype: object = Object.getPrototypeOf(copy);
  const keys = Object.keys(source);
  for (const key of given.keys()) if (!keys.includes(key)) given.delete(key);
  for (const key of keys) {
    const name = copier.key(key, frame);
    // A field that has been read may have been changed since, which `toJSON` must be able to see.
    if (given.has(key)) define(copy, name, given.get(key), true);
    else defineLazily(copy, name, () => fields.read(key), true);
  }
  if (isCallback) copySymbols(copier, copy, source, frame);
  if (hasToJson(source)) followToJson(copier, copy, prototype, given, frame);
  // JSON would show the fields that the object keeps from being inspected.
  else if (!isCallback && !isExact && choosesInspection(source)) define(prototype, "toJSON", () => labelOf(source));
  const hook = inspector(copier, frame);
  if (!choosesInspection(source)) addedHooks.add(hook);
  define(prototype, inspectHook, hook);
}

/** Node looks for a proxy's hook on its target, and calls it on the proxy. Under `%o` it prints the target by itself. */
function inspectView(this: Fields, ...parameters: unknown[]): unknown {
  const hook = this[inspectHook] as Method | undefined;
  if (!hook) return this;
  return hook === inspectView ? "[View]" : hook.apply(this, parameters);
}

const UNLISTED_VIEW = define({}, inspectHook, inspectView);

/**
 * The handler of a view, which masks a property when it is read. A request has hundreds of properties, of which a
 * serialiser reads a few, so the target gets them only if someone lists or changes them. Its state is `#private`,
 * since `%o` prints a proxy's handler.
 */
export class View implements ProxyHandler<object> {
  readonly #fields: LazyFields;
  #prototype: object | undefined;
  #isListed = false;

  constructor(fields: LazyFields) {
    this.#fields = fields;
  }

  get(target: object, key: string | symbol, receiver: unknown): unknown {
    if (this.#isListed || key === "toJSON" || key === inspectHook)
      return Reflect.get(this.#listed(target), key, receiver);
    return key in this.#fields.frame.source ? this.#fields.read(key) : undefined;
  }

  has(target: object, key: string | symbol): boolean {
    return key in (this.#isListed ? target : this.#fields.frame.source);
  }

  getPrototypeOf(): object {
    return (this.#prototype ??= linkedPrototype(this.#fields.copier, this.#fields.frame));
  }

  ownKeys(target: object): (string | symbol)[] {
    return Reflect.ownKeys(this.#listed(target));
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (!this.#isListed && !Object.hasOwn(this.#fields.frame.source, key)) return undefined;
    return Reflect.getOwnPropertyDescriptor(this.#listed(target), key);
  }

  set(target: object, key: string | symbol, value: unknown, receiver: unknown): boolean {
    return Reflect.set(this.#listed(target), key, value, receiver);
  }

  defineProperty(target: object, key: string | symbol, property: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#listed(target), key, property);
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    return Reflect.deleteProperty(this.#listed(target), key);
  }

  preventExtensions(target: object): boolean {
    return Reflect.preventExtensions(this.#listed(target));
  }

  /** The view itself, which becomes the copy in its frame. */
  open(): object {
    const { frame } = this.#fields;
    frame.isChanged = true;
    return (frame.copy = new Proxy(Object.create(UNLISTED_VIEW), this));
  }

  protected addProperties(fields: LazyFields, target: object): void {
    addLazily(fields, target);
  }

  #listed(target: object): object {
    if (this.#isListed) return target;
    this.#isListed = true;
    this.addProperties(this.#fields, Object.setPrototypeOf(target, this.getPrototypeOf()));
    return target;
  }
}

function viewOf(copier: Copier, frame: Frame): object {
  return new View(new LazyFields(copier, frame)).open();
}

/** A copy that serialises and inspects as the original does. */
export function openInstance(copier: Copier, frame: Frame): object {
  const { source } = frame;
  if (copier.profile.isCallback) return viewOf(copier, frame);
  const copy: object = (frame.copy = Object.create(linkedPrototype(copier, frame)));
  if (!hasToJson(source) && !(inspectHook in source)) return copier.fill(copy, source, frame);
  addLazily(new LazyFields(copier, frame), copy);
  return copy;
}

/** An id, a decimal or a moment in time is one piece of text, on which its `toJSON` and its `toString` agree. */
function isScalar(source: object, json: unknown): boolean {
  return (typeof json === "string" || typeof json === "number") && agreedText(source) !== undefined;
}

/** A copy that serialises and inspects as `[Class]`. A format can read a field of it by name, but cannot list them. */
function closedInstance(copier: Copier, frame: Frame): object {
  const { source } = frame;
  const fields = new LazyFields(copier, frame);
  const byName = new Proxy(forwardersOf(source) ?? {}, {
    get: (base, key, receiver) => (isEnumerable(source, key) ? fields.read(key) : Reflect.get(base, key, receiver)),
    has: (base, key) => isEnumerable(source, key) || key in base,
  });
  const prototype = linkedPrototype(copier, frame, byName);
  define(prototype, inspectHook, () => labelOf(source));
  define(prototype, "toJSON", (key?: string): unknown => {
    try {
      const json = hasToJson(source) ? source.toJSON(key) : source;
      if (json === undefined) return undefined;
      return isScalar(source, json) ? copier.value(ownResult(json, frame), frame) : labelOf(source);
    } catch (thrown) {
      return threw(thrown);
    }
  });
  frame.isChanged = true;
  return Object.create(prototype);
}

/** Whether the host's console would print no secret for an object. It is `undefined` if the host does not say. */
export function readsClean(copier: Copier, { source, policy }: Frame): boolean | undefined {
  const text = consoleText(source, copier.profile.inspection ?? {});
  return text === undefined ? undefined : copier.text(text, policy) === text;
}

/** The platform's own objects, such as a promise or an iterator, show more than their properties, as `%o` does of any. */
function showsOnlyProperties(copier: Copier, frame: Frame): boolean {
  const { inspects, inspection } = copier.profile;
  if (!inspects || (!isOfHost(frame.source) && !inspection?.showHidden)) return true;
  return readsClean(copier, frame) ?? isPartOfPage(frame.source);
}

function exactInstance(copier: Copier, frame: Frame, kind: Kind): unknown {
  const { source, rules } = frame;
  const { opensStreams } = copier.profile;
  if (kind === "stream" && !rules)
    return opensStreams ? viewOf(copier, frame) : compared(frame, copier.summary(source), source);
  // Only the host can read what a weak collection holds.
  const Weak = [WeakMap, WeakSet].find(({ name }) => name === tagOf(source));
  if (Weak) return compared(frame, new (Weak as new () => object)(), source);

  const prototype = linkedPrototype(copier, frame);
  const copy = copier.fill((frame.copy = Object.create(prototype)), source, frame);
  // The generated methods of a marked object print what they find in the copy.
  if (kind !== "marked") followHooks(copier, copy, prototype, frame);
  if (kind === "selfPrinting" || rules || showsOnlyProperties(copier, frame)) return copy;
  frame.isChanged = true;
  if (kind === "thenable") return closedInstance(copier, frame);
  return /^(?:Request|Response)$/.test(className(source)) ? copier.summary(source, printInstance) : copy;
}

/**
 * Whether an instance's fields are copied. A copy follows the original's `toJSON` and inspect hook, but it could not
 * follow `Symbol.toPrimitive`, so an object that hides itself only in that way stays closed.
 */
function isOpened({ isCallback, opensInstances }: Profile, value: object, kind: Kind): boolean {
  if (isCallback) return true;
  if (kind === "thenable" || (kind === "selfPrinting" && !hasToJson(value) && !(inspectHook in value))) return false;
  return opensInstances || isPlain(value) || kind === "list" || kind === "date";
}

export function copyInstance(copier: Copier, frame: Frame, kind: Kind): unknown {
  const { profile } = copier;
  const { source } = frame;
  if (profile.isExact) return exactInstance(copier, frame, kind);
  const original = originalOf(source);
  if (original || (kind === "record" && !profile.isCallback)) {
    const copy = (frame.copy = original && profile.inspects ? nameAfter(original, {}) : {});
    return copier.fill(copy, source, frame);
  }
  if (!isOpened(profile, source, kind)) return closedInstance(copier, frame);
  return kind === "stream" && !profile.isCallback ? copier.summary(source) : openInstance(copier, frame);
}

/** A function can carry data, as an axios client does. `util.inspect` prints it, and JSON calls a `toJSON` there. */
export function carriesData(value: unknown): value is Method & { toJSON?: unknown } {
  return typeof value === "function" && ("toJSON" in value || Object.keys(value).length > 0);
}

/** A function that calls the original, and has its properties masked. */
export function copyFunction(copier: Copier, frame: Frame): Method {
  const original = frame.source as Method & { toJSON?: unknown };
  const { toJSON } = original;
  function copy(this: unknown, ...parameters: unknown[]): unknown {
    return new.target ? Reflect.construct(original, parameters) : original.apply(this, parameters);
  }
  frame.copy = copy;
  if (frame.levels < 0 || isOnlyForJson(copier.profile)) frame.isChanged = true;
  else copier.fill(copy, original, frame, Object.keys(original));
  if (typeof toJSON === "function") {
    define(copy, "toJSON", () => copier.value(toJSON.call(original), frame));
    frame.isChanged = true;
  }
  define(copy, "toString", () => copier.text(String(original), frame.policy));
  return namedAfter(original, copy);
}
