/** Lets a single type be treated like a union or an intersection that has only one part. */
import type * as ts from "typescript";

export function unionParts(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function intersectionParts(type: ts.Type): readonly ts.Type[] {
  return type.isIntersection() ? type.types : [type];
}

/** A generic list may hold lists of ever new types, so only this many are opened for one value. */
export const MAX_LISTS = 200;
