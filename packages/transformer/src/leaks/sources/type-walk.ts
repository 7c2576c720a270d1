/** Keeps a walk through a type's members within its limit, and knows whether the limit hid anything. */
import type * as ts from "typescript";
import { cached } from "../../model/collections.js";
import { isLibrary, type Codebase } from "../../read/calls/codebase.js";
import { stopsEarly, type View } from "../model/view.js";
import { hasMethods, itemTypesOf, objectTypesOf } from "./printed-types.js";

const MAX_INSTANCES = 3;

export class TypeWalk {
  /** The least depth at which each type has been walked whole. */
  private readonly depths = new Map<ts.Type, number>();
  /** The depths at which the types of each declaration have been met. */
  private readonly levels = new Map<ts.Declaration, Set<number>>();
  private readonly pastLimit = new Set<ts.Type>();

  constructor(private readonly code: Codebase) {}

  /** A type is walked again when it is met nearer the top, since more of it is then within the limit. */
  isNew(type: ts.Type, depth: number): boolean {
    if (depth >= (this.depths.get(type) ?? Infinity)) return false;
    if (this.isGrowing(type, depth)) {
      this.pastLimit.add(type);
      return false;
    }
    this.depths.set(type, depth);
    return true;
  }

  /** A generic type of the project that turns up with new arguments at each level may do so without end. */
  private isGrowing(type: ts.Type, depth: number): boolean {
    const declaration = type.symbol?.declarations?.[0];
    if (!declaration || isLibrary(declaration)) return false;
    const levels = cached(this.levels, declaration, () => new Set<number>());
    const isGrowing = [...levels].filter((level) => level < depth).length >= MAX_INSTANCES;
    if (!isGrowing) levels.add(depth);
    return isGrowing;
  }

  /** Records a value that is too deep to be looked at. That hides nothing if the log does not print so deep either. */
  giveUp(declared: ts.Type, view: View): void {
    if (stopsEarly(view.printer)) return;
    for (const type of objectTypesOf(this.code, declared)) {
      const held = itemTypesOf(this.code, type, view)?.flatMap(([item]) => objectTypesOf(this.code, item)) ?? [type];
      for (const each of held) if (this.hasData(each)) this.pastLimit.add(each);
    }
  }

  get isCutShort(): boolean {
    return [...this.pastLimit].some((type) => !this.depths.has(type));
  }

  /** A function, a `Date` or a library's client has no members that the walk would have looked at. */
  private hasData(type: ts.Type): boolean {
    const isLibraryObject = type.symbol?.declarations?.some(isLibrary) && hasMethods(this.code, type);
    if (this.code.checker.isArrayType(type)) return true;
    return !isLibraryObject && type.getCallSignatures().length === 0;
  }
}
