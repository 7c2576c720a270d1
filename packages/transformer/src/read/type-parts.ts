/** Sorts the alternatives of a type by how they print. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Hint } from "../model/source-model.js";
import type { Types } from "./source.js";

/** Lists are looked through, since a rule for a list is a rule for its items. */
export interface TypeParts {
  enums: ts.Type[];
  /** Object types with members of their own. */
  objects: ts.Type[];
  /** The values of maps and records. */
  entries: ts.Type[];
  /** `any`, `unknown` or a type parameter. */
  unresolved: boolean;
}

function alternatives(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isCallable(type: ts.Type): boolean {
  return alternatives(type.getNonNullableType()).every(
    (each) => each.getCallSignatures().length + each.getConstructSignatures().length > 0,
  );
}

export function hintOfTypes(ts: Compiler, all: readonly ts.Type[]): Hint {
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
  const flags = all
    .flatMap(alternatives)
    .map((type) => (type.isIntersection() ? type.types.reduce((sum, part) => sum | part.flags, 0) : type.flags));
  const every = (kind: ts.TypeFlags): boolean => flags.every((each) => each & kind);
  return every(StringLike) ? "string" : every(NumberLike) ? "number" : every(BooleanLike) ? "boolean" : undefined;
}

export function splitTypes(ts: Compiler, { checker, program }: Types, all: readonly ts.Type[]): TypeParts {
  const parts: TypeParts = { enums: [], objects: [], entries: [], unresolved: false };
  const pending = new Set(all);
  const add = (type: ts.Type | undefined): unknown => type && pending.add(type);
  const builtInName = ({ symbol }: ts.Type): string | undefined => {
    const nominal = symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
    return nominal && symbol.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()))
      ? symbol.name
      : undefined;
  };

  for (const type of pending) {
    const builtIn = builtInName(type);
    if (type.flags & ts.TypeFlags.EnumLike) parts.enums.push(type);
    else if (type.isUnion()) type.types.forEach(add);
    else if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.InstantiableNonPrimitive))
      parts.unresolved = true;
    else if (
      !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) ||
      hintOfTypes(ts, [type]) ||
      isCallable(type)
    )
      continue;
    else if (type.isIntersection() && type.types.some((part) => part.flags & ts.TypeFlags.InstantiableNonPrimitive))
      parts.unresolved = true;
    else if (checker.isArrayLikeType(type)) add(type.getNumberIndexType());
    else if (builtIn?.match(/^(?:Readonly)?Set$/)) add(checker.getTypeArguments(type as ts.TypeReference)[0]);
    else if (builtIn?.match(/^(?:Readonly)?Map$/))
      parts.entries.push(...checker.getTypeArguments(type as ts.TypeReference).slice(1, 2));
    // The runtime knows dates, errors and binary data better than their declarations do.
    else if (builtIn !== undefined || type.getProperty("byteLength")) continue;
    else if (type.getProperties().length > 0) parts.objects.push(type);
    else parts.entries.push(...checker.getIndexInfosOfType(type).map((index) => index.type));
  }
  return parts;
}
