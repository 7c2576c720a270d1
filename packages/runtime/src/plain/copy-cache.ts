/** Remembers the copy of each object, so that a cycle in the source is a cycle in the copy. */
import type { Nested } from "../protocol/printing.js";

/** Most log records have only a few objects, and a short list is far quicker to make than a map. */
const MAX_LISTED = 12;

interface CacheEntry {
  source: object;
  /** One object may be copied under several sets of rules. */
  rules: Nested;
  copy: object;
  earlier: CacheEntry | undefined;
}

export class CopyCache {
  private last: CacheEntry | undefined;
  private count = 0;
  private bySource: Map<object, CacheEntry> | undefined;

  /** Without rules, any copy of the source will do. */
  get(source: object, rules: Nested | undefined): object | undefined {
    return find(this.bySource?.get(source), source, rules) ?? find(this.last, source, rules);
  }

  set<Copy extends object>(source: object, rules: Nested, copy: Copy): Copy {
    if (this.count++ < MAX_LISTED) this.last = { source, rules, copy, earlier: this.last };
    else (this.bySource ??= new Map()).set(source, { source, rules, copy, earlier: this.bySource.get(source) });
    return copy;
  }
}

function find(last: CacheEntry | undefined, source: object, rules: Nested | undefined): object | undefined {
  for (let entry = last; entry; entry = entry.earlier)
    if (entry.source === source && (!rules || entry.rules === rules)) return entry.copy;
  return undefined;
}
