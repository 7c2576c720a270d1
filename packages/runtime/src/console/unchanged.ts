/** A copy never inspects quite as its original does. So each part that hides nothing is put back, and prints as it did. */
import { hasToJson, kindOf } from "../decide/kind.js";
import { edgeInspectHook, inspectHook } from "../protocol/definition.js";
import { define, isError, isObject, tagOf, type Fields } from "../values/kinds.js";

/** What is known of how one console call shows its arguments. */
export interface View {
  /** Node's `inspect` with its usual options: it follows hooks, runs no getter and stops at a small depth. */
  isShallow: boolean;
  /** A marked object's own hook hides all that would be hidden here. */
  trustsHooks: boolean;
  copy(value: unknown): unknown;
  /** Whether the text of a value that no code can look into holds no secret. It is `undefined` with no `inspect`. */
  readsClean(value: object): boolean | undefined;
}

const ERROR_PARTS = ["message", "stack", "cause", "errors"];

class Restorer {
  private readonly ancestors: object[] = [];

  constructor(private readonly view: View) {}

  restore(copy: unknown, original: unknown): unknown {
    if (Object.is(copy, original) || !(isObject(original) || typeof original === "function")) return copy;
    if (copy === "[MaxDepth]") return this.view.isShallow ? original : copy;
    // Whether a cycle changes anything is settled where it starts.
    if (this.ancestors.includes(original)) return copy;
    this.ancestors.push(original);
    try {
      return this.restoreObject(copy, original);
    } finally {
      this.ancestors.pop();
    }
  }

  private restoreObject(copy: unknown, original: object): unknown {
    const { isShallow, trustsHooks, readsClean } = this.view;
    const unless = (isSame: boolean): unknown => (isSame ? original : copy);
    switch (typeof original === "function" ? "record" : kindOf(original)) {
      case "record":
      case "list":
      case "error":
        return unless(this.restoreProperties(copy, original));
      case "set":
      case "map":
        return this.restoreCollection(copy, original as Set<unknown> | Map<unknown, unknown>);
      case "date":
      case "regexp":
        return original;
      case "binary":
        return unless(copy !== "***");
      case "url":
      case "boxed":
        return unless(String(copy) === String(original));
      case "webEntries":
        return unless(sameJson([...(original as Iterable<unknown>)], [...(copy as Iterable<unknown>)]));
      case "marked":
        return unless(
          isShallow && trustsHooks && inspectHook in original && !isError(original) && !!readsClean(original),
        );
      case "stream":
        return copy;
      case "thenable":
        return unless(isObject(copy) && readsClean(original) !== false);
      case "selfPrinting": {
        const hasSameJson = isShallow || !hasToJson(original) || sameJson(original, copy);
        return unless(this.restoreProperties(copy, original) && hasSameJson && readsClean(original) !== false);
      }
      case "instance": {
        // The platform's own objects, such as an iterator or a request, show more than their properties.
        const isClean = tagOf(original) === "Object" || (readsClean(original) ?? !(edgeInspectHook in original));
        return unless(this.restoreProperties(copy, original) && isClean);
      }
    }
  }

  /** Whether nothing changed, once the unchanged parts are back. A cycle counts as unchanged. */
  private isKept(restored: unknown, original: unknown): boolean {
    return Object.is(restored, original) || (isObject(restored) && this.ancestors.includes(original as object));
  }

  private visibleKeys(original: object): (string | symbol)[] {
    const { isShallow } = this.view;
    const keys = Reflect.ownKeys(original).filter((key) =>
      isShallow || typeof original === "function"
        ? Object.prototype.propertyIsEnumerable.call(original, key)
        : key !== "length",
    );
    return isError(original) ? [...new Set([...ERROR_PARTS.filter((key) => key in original), ...keys])] : keys;
  }

  private restoreProperties(copy: unknown, original: object): boolean {
    if (!isObject(copy) && typeof copy !== "function") return false;
    let isSame = true;
    for (const key of this.visibleKeys(original)) {
      const { get, enumerable } = Object.getOwnPropertyDescriptor(original, key) ?? {};
      if (get && !ERROR_PARTS.includes(key as string)) {
        isSame &&= this.view.isShallow;
        continue;
      }
      const value = (original as Fields)[key];
      // The copy has its own form of each hook.
      if (typeof value === "function" && (typeof key === "symbol" || key === "toJSON")) continue;
      // A copy lacks an array's named properties, and it renames a key that is itself a secret.
      const holder = (key in copy ? copy : this.view.copy({ [key]: value })) as Fields;
      const copied = holder[key];
      if (copied === value && key in holder) continue;
      const restored = this.restore(copied, value);
      isSame &&= key in holder ? this.isKept(restored, value) : typeof value === "function";
      if (key in holder) define(copy, key, restored, enumerable);
    }
    return isSame;
  }

  /** The copy of a subclass's instance has none of its items, so a plain collection stands in for it. */
  private restoreCollection(given: unknown, original: Set<unknown> | Map<unknown, unknown>): unknown {
    if (!isObject(given)) return given;
    const isMap = tagOf(original) === "Map";
    const plain = isMap ? new Map(original as Map<unknown, unknown>) : new Set(original as Set<unknown>);
    const copy = (
      Object.getPrototypeOf(given) === Object.getPrototypeOf(plain) ? given : this.view.copy(plain)
    ) as typeof plain;
    const items = (collection: typeof plain): unknown[] => (isMap ? [...collection].flat() : [...collection]);
    const [before, after] = [items(plain), items(copy)];
    const isSame = before.every((item, at) => this.isKept(this.restore(after[at], item), item));
    return isSame && this.restoreProperties(copy, original) ? original : copy;
  }
}

function sameJson(first: unknown, second: unknown): boolean {
  try {
    return JSON.stringify(first) === JSON.stringify(second);
  } catch {
    return false;
  }
}

/** The original if its masked copy hides nothing of it, and otherwise that copy with all unchanged parts put back. */
export function keepUnchanged(copy: unknown, original: unknown, view: View): unknown {
  try {
    return new Restorer(view).restore(copy, original);
  } catch {
    // A proxy threw, and the copy is safe to print as it is.
    return copy;
  }
}
