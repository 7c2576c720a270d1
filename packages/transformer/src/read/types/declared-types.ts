/** Follows the types of a class's members to the marked classes that they hold, however deep. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import type { DeclaredMember, DeclaredType } from "../../model/source-model.js";
import { hierarchiesOfMember, isUnrelatedLibrary } from "../classes/hierarchy.js";
import type { Types } from "../lazy-types.js";
import { MAX_NODES, typeGraphOf } from "./type-graph.js";
import { isPublic, isThenable, splitTypes } from "./type-parts.js";

/**
 * The rules of each marked type are emitted into the class that can reach it. An app's entities usually all reach each
 * other, so their number is limited.
 */
const MAX_MARKED_TYPES = 16;

function isGeneric(ts: Compiler, type: ts.Type): boolean {
  const { objectFlags, target } = type as ts.TypeReference;
  return (objectFlags & ts.ObjectFlags.Instantiated) !== 0 || target?.typeParameters !== undefined;
}

/** Gives a type for each of `roots`, or `undefined` for one that holds no object. */
export function readDeclaredTypes(ts: Compiler, types: Types, roots: readonly ts.Type[]): (DeclaredType | undefined)[] {
  const { checker } = types;
  const graph = typeGraphOf(ts, types.program);
  const queued = new Map<string, { described: DeclaredType; objects: ts.Type[]; entries: ts.Type[] }>();

  function enqueue(all: readonly ts.Type[]): DeclaredType | undefined {
    const parts = splitTypes(ts, types, all);
    const candidates = [...parts.objects, ...(parts.keys.length > 0 ? splitTypes(ts, types, parts.keys).objects : [])];
    const objects = candidates.filter((type) => isGeneric(ts, type) || !isUnrelatedLibrary(ts, types, type));
    const indexed = objects.flatMap((type) => checker.getIndexInfosOfType(type).map((index) => index.type));
    const entries = [...parts.entries, ...indexed];
    if (objects.length + entries.length === 0) return undefined;

    const open = entries.length > 0 || candidates.some((type) => !objects.includes(type) && !type.isClass());
    const key = `${graph.keyOf(objects)}/${graph.keyOf(entries)}/${open}`;
    const [union, generic] = [objects.length > 1, objects.some((type) => isGeneric(ts, type))];
    const described = { members: [], entries: undefined, open, union, generic, unread: true };
    return cached(queued, key, () => ({ described, objects, entries })).described;
  }

  function membersOf(objects: readonly ts.Type[]): DeclaredMember[] {
    return graph.nodeOf(objects).members.map(({ name, properties: found, types: declared }): DeclaredMember => {
      found.forEach(({ symbol }) => types.dependOn(symbol));
      const hierarchies = found.flatMap(({ owner, symbol }) => hierarchiesOfMember(ts, types, owner, symbol));
      const visible = found.some(({ symbol }) => isPublic(ts, symbol));
      const promise = visible && declared.some((type) => isThenable(checker, type));
      return { name, hierarchies, promise, type: visible && !promise ? enqueue(declared) : undefined };
    });
  }

  const described = roots.map((type) => enqueue([type]));
  const maxMarked = queued.size + MAX_MARKED_TYPES;
  let [read, marked] = [0, 0];
  // The map grows while it is read, nearest types first.
  for (const { described: type, objects, entries } of queued.values()) {
    if (read++ >= MAX_NODES.declaredType || marked >= maxMarked) break;
    for (const object of objects) types.dependOn(object.aliasSymbol ?? object.symbol);
    Object.assign(type, { members: membersOf(objects), entries: enqueue(entries), unread: false });
    if (type.members.some(({ hierarchies }) => hierarchies.length > 0)) marked++;
  }
  return described;
}
