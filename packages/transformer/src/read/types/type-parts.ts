/** Groups the members of a union type by how they are printed. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Hint } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { hasModifier } from "../source.js";
import { MAX_LISTS, unionParts } from "./constituents.js";

/** A list is represented by the types of its items, because a rule for a list applies to each item. */
export interface TypeParts {
  enums: ts.Type[];
  /** Object types with members of their own. */
  objects: ts.Type[];
  /** The values of maps and records. */
  entries: ts.Type[];
  /** The keys of maps. */
  keys: ts.Type[];
  /** The other classes and interfaces of the standard library. */
  builtIns: ts.Type[];
  /** `any`, `unknown` or a type parameter. */
  unresolved: boolean;
}

export function isCallable(type: ts.Type): boolean {
  return unionParts(type.getNonNullableType()).every(
    (each) => each.getCallSignatures().length + each.getConstructSignatures().length > 0,
  );
}

export function hintOfTypes(ts: Compiler, all: readonly ts.Type[]): Hint {
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
  const flags = all
    .flatMap(unionParts)
    .map((type) => (type.isIntersection() ? type.types.reduce((sum, part) => sum | part.flags, 0) : type.flags));
  const every = (kind: ts.TypeFlags): boolean => flags.every((each) => each & kind);
  return every(StringLike) ? "string" : every(NumberLike) ? "number" : every(BooleanLike) ? "boolean" : undefined;
}

/** The name of a class or interface of the standard library. */
function builtInName(ts: Compiler, program: ts.Program, { symbol }: ts.Type): string | undefined {
  const nominal = symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  const builtIn =
    nominal && symbol.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  return builtIn ? symbol.name : undefined;
}

const COLLECTION = /^(?:Readonly)?(Map|Set)$/;

/** Which of the standard library's collections a class or an interface extends, if any. */
function extendedCollection(ts: Compiler, program: ts.Program, type: ts.Type): string | undefined {
  const inherited = ["forEach", "has", "size"].flatMap((name) => type.getProperty(name)?.declarations ?? []);
  const owner = inherited.find((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()))?.parent;
  return owner && ts.isInterfaceDeclaration(owner) ? COLLECTION.exec(owner.name.text)?.[1] : undefined;
}

/** What the iterator from a collection's `keys` or `values` gives. */
function iteratedBy(checker: ts.TypeChecker, type: ts.Type, method: string): ts.Type[] {
  const symbol = type.getProperty(method);
  const iterator = symbol && checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.getReturnType();
  return (iterator as ts.TypeReference | undefined)?.typeArguments?.slice(0, 1) ?? [];
}

function isOpen(ts: Compiler, type: ts.Type): boolean {
  const { Any, Unknown, InstantiableNonPrimitive } = ts.TypeFlags;
  if (type.isIntersection())
    return !hintOfTypes(ts, [type]) && type.types.some((part) => part.flags & InstantiableNonPrimitive);
  return (type.flags & (Any | Unknown | InstantiableNonPrimitive)) !== 0;
}

function holdsData(ts: Compiler, type: ts.Type): boolean {
  const isObject = (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
  return isObject && !hintOfTypes(ts, [type]) && !isCallable(type);
}

export function splitTypes(ts: Compiler, { checker, program }: Types, all: readonly ts.Type[]): TypeParts {
  const parts: TypeParts = { enums: [], objects: [], entries: [], keys: [], builtIns: [], unresolved: false };
  const pending = new Set(all);
  const add = (type: ts.Type | undefined): unknown => type && pending.add(type);
  let lists = 0;
  const addItem = (type: ts.Type | undefined): unknown => (++lists > MAX_LISTS ? (parts.unresolved = true) : add(type));
  const typeArguments = (type: ts.Type): readonly ts.Type[] => checker.getTypeArguments(type as ts.TypeReference);

  function sortWithMembers(type: ts.Type): void {
    const collection = extendedCollection(ts, program, type);
    parts.objects.push(type);
    if (collection === "Set") iteratedBy(checker, type, "values").forEach(add);
    if (collection !== "Map") return;
    parts.keys.push(...iteratedBy(checker, type, "keys"));
    parts.entries.push(...iteratedBy(checker, type, "values"));
  }

  function sortObject(type: ts.Type): void {
    const builtIn = builtInName(ts, program, type);
    if (checker.isArrayLikeType(type)) addItem(type.getNumberIndexType());
    else if (builtIn?.match(/^(?:(?:Readonly)?Set|Iterable|ArrayLike)$/)) addItem(typeArguments(type)[0]);
    else if (builtIn?.match(/^(?:Readonly)?Map$/)) {
      parts.keys.push(...typeArguments(type).slice(0, 1));
      parts.entries.push(...typeArguments(type).slice(1, 2));
    }
    // The runtime knows dates, errors and binary data better than their declarations do.
    else if (builtIn !== undefined) parts.builtIns.push(type);
    else if (type.getProperty("byteLength")) return;
    else if (type.getProperties().length > 0) sortWithMembers(type);
    else parts.entries.push(...checker.getIndexInfosOfType(type).map((index) => index.type));
  }

  for (const type of pending) {
    if (type.flags & ts.TypeFlags.EnumLike) parts.enums.push(type);
    else if (type.isUnion()) type.types.forEach(add);
    else if (isOpen(ts, type)) {
      parts.unresolved = true;
      add(checker.getBaseConstraintOfType(type));
    } else if (holdsData(ts, type)) sortObject(type);
  }
  return parts;
}

export function isPublic(ts: Compiler, { declarations = [] }: ts.Symbol): boolean {
  return !declarations.some((node) => hasModifier(ts, node, ts.ModifierFlags.NonPublicAccessibilityModifier));
}

export function isThenable(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionParts(type).some((each) => {
    const then = each.getProperty("then");
    return then !== undefined && checker.getTypeOfSymbol(then).getCallSignatures().length > 0;
  });
}
