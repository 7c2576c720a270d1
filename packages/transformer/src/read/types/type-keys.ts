import type * as ts from "typescript";
import { cached } from "../../model/collections.js";

/** Makes a function that gives the same key for the same types, in whatever order they are listed. */
export function typeKeys(): (types: readonly ts.Type[]) => string {
  const ids = new Map<ts.Type, number>();
  const idOf = (type: ts.Type): number => cached(ids, type, () => ids.size);
  return (types) => types.map(idOf).sort().join();
}
