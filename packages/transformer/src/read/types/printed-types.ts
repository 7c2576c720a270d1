/** A printer's view of a type: every member, with its enum names and its tags. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { mayHide } from "../../model/marker-names.js";
import type { MemberModel, ObjectType, ValueType } from "../../model/source-model.js";
import { readBodies } from "../classes/bodies.js";
import { declaringClasses, hierarchiesOfMember } from "../classes/hierarchy.js";
import type { Types } from "../lazy-types.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { enumNames } from "./enums.js";
import { plainValuesIn } from "./relocation.js";
import { secretMarker } from "./secret.js";
import { MAX_NODES, typeGraphOf, type Property, type TypeMember, type TypeNode } from "./type-graph.js";
import { isPublic, isThenable, splitTypes } from "./type-parts.js";

const MAX_RECORD_DEPTH = 4;

/** The names of the enum that a value, or each item or entry of it, belongs to. */
export function describeEnums(ts: Compiler, types: Types, type: ts.Type): ValueType {
  let parts = splitTypes(ts, types, [type]);
  for (let depth = 0; parts.enums.length === 0 && depth < MAX_RECORD_DEPTH; depth++)
    parts = splitTypes(ts, types, parts.entries);
  return { names: enumNames(ts, types, parts.enums) };
}

/** Whether a class or interface has a property from a base, also behind `Partial` and its like. */
function isInherited(ts: Compiler, { owner, symbol }: Property): boolean {
  let type = owner;
  while (!((type.symbol?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) {
    const [mapped] = type.aliasTypeArguments ?? [];
    if (!mapped?.getProperty(symbol.name)) return false;
    type = mapped;
  }
  return !type.symbol.members?.has(symbol.escapedName);
}

export function describeType(ts: Compiler, types: Types, root: ts.Type): ValueType {
  const { checker } = types;
  const graph = typeGraphOf(ts, types.program);
  const objects = new Map<string, { object: ObjectType; node: TypeNode }>();

  function value(all: readonly ts.Type[], depth = 0): ValueType {
    const secret = secretMarker(ts, checker, all);
    if (secret) return { secret };
    const parts = splitTypes(ts, types, all);
    const entries = parts.entries.length > 0 && depth < MAX_RECORD_DEPTH ? value(parts.entries, depth + 1) : undefined;
    const described: ValueType = { names: enumNames(ts, types, parts.enums), entries };
    if (parts.objects.length === 0) return described;

    const key = graph.keyOf(parts.objects);
    if (!objects.has(key) && objects.size >= MAX_NODES.printer) return { unexplored: true };
    if (!objects.has(key)) objects.set(key, { object: { members: [], reads: [] }, node: graph.nodeOf(parts.objects) });
    return { ...described, object: objects.get(key)!.object };
  }

  function member({ name, properties: found, symbols, types: declared, hint, optional }: TypeMember): MemberModel {
    symbols.forEach((symbol) => types.dependOn(symbol));
    const declarations = symbols.flatMap((symbol) => symbol.declarations ?? []);
    const visible = symbols.every((symbol) => isPublic(ts, symbol));
    const markers = declarations.flatMap((node) => markersInFileOf({ ts }, node).on.get(node) ?? []);
    return {
      ...{ name, start: 0, end: 0, markers: [], access: visible ? "public" : "private" },
      hint,
      type: visible ? value(declared) : {},
      getter: declarations.some(ts.isGetAccessor),
      promise: declared.some((type) => isThenable(checker, type)),
      optional,
      inherited: found.every((property) => isInherited(ts, property)),
      hiddenWhereDeclared: markers.some((marker) => mayHide(marker.name)),
      tags: symbols.flatMap((symbol) => plainValuesIn(ts, types).markersOf(symbol)),
      hierarchies: visible ? found.flatMap(({ owner, symbol }) => hierarchiesOfMember(ts, types, owner, symbol)) : [],
    };
  }

  const described = value([root]);
  // The map grows while it is read, nearest types first.
  for (const {
    object,
    node: { alternatives, members },
  } of objects.values()) {
    for (const type of alternatives) types.dependOn(type.aliasSymbol ?? type.symbol);
    object.members.push(...members.map(member));
    const classes = alternatives
      .flatMap((type) => type.getProperties())
      .flatMap((symbol) => declaringClasses(ts, symbol));
    for (const node of new Set(classes)) object.reads.push(...readBodies(ts, node));
  }
  return described;
}
