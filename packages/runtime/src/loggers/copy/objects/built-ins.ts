/** Values of the platform's own classes are copied as real ones, so that any logger treats them as it always does. */
import type { Kind } from "../../../decide/kind.js";
import { andMore, MORE_KEY } from "../../../layouts/line.js";
import { className, tagOf } from "../../../values/kinds.js";
import { inside, isOnlyForJson, type Copier, type Frame } from "../frame.js";

type CopyBuiltIn = (copier: Copier, value: never, parent: Frame) => unknown;

/** Another one of a value's class, which may be another realm's. */
function newOfSameClass(value: object, content: unknown): object {
  return new (value.constructor as new (content: unknown) => object)(content);
}

function firstItems<Item>(items: Iterable<Item>, limit: number): [shown: Item[], more: number] {
  const shown: Item[] = [];
  for (const item of items) if (shown.push(item) > limit) break;
  const count = (items as { size?: number }).size ?? shown.length;
  return shown.length > limit ? [shown.slice(0, -1), count - shown.length + 1] : [shown, 0];
}

/** All that JSON shows of a collection is `{}`. */
function copySet(copier: Copier, set: Set<unknown>, parent: Frame): object {
  if (isOnlyForJson(copier)) return {};
  const frame = inside(parent, set, undefined);
  const [items, more] = firstItems(set, copier.options.maxItems);
  const copies = items.map((item) => copier.value(item, frame));
  return new Set(more ? [...copies, andMore(more)] : copies);
}

function copyEntries(copier: Copier, map: Iterable<[unknown, unknown]>, parent: Frame): object {
  if (isOnlyForJson(copier)) return {};
  const frame = inside(parent, map, undefined);
  const [entries, more] = firstItems(map, copier.options.maxItems);
  const copies = entries.map(([key, value]) => [
    typeof key === "string" ? copier.value(key, { ...frame, secret: false }) : copier.value(key, frame),
    typeof key === "string" ? copier.entry(map, key, value, frame) : copier.value(value, frame),
  ]);
  return newOfSameClass(map, more ? [...copies, [MORE_KEY, andMore(more)]] : copies);
}

function copyUrl(copier: Copier, url: { href: string }, parent: Frame): unknown {
  const href = copier.value(url.href, parent);
  if (isOnlyForJson(copier)) return href;
  try {
    return newOfSameClass(url, href);
  } catch {
    // The mask took the scheme or the port with it.
    return href;
  }
}

const unbox: CopyBuiltIn = (copier, box: object, parent) => copier.value(box.valueOf(), parent);

const COPIES: Partial<Record<Kind, CopyBuiltIn>> = {
  date: (_copier, date: Date) => new Date(date),
  regexp: (_copier, pattern: RegExp) => new RegExp(pattern),
  url: copyUrl,
  set: copySet,
  map: copyEntries,
  webEntries: copyEntries,
  boxed: unbox,
};

/** The copy of a built-in, or `undefined` for any other value. A subclass may serialise in its own way. */
export function copyBuiltIn(copier: Copier, value: object, kind: Kind, parent: Frame): unknown {
  const tag = tagOf(value);
  // Node's bundled undici renames its classes, as in `_Headers`. A form cannot be made from its entries.
  const isBuiltIn = className(value).replace(/^_/, "") === tag && !Object.hasOwn(value, "toJSON") && tag !== "FormData";
  return isBuiltIn ? COPIES[kind]?.(copier, value as never, parent) : undefined;
}
