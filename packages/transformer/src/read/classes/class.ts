import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { ClassModel, InstantiatedMember, MemberModel } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import type { Markers } from "../markers/find-markers.js";
import { spanOf } from "../source.js";
import { readBases, type Bases } from "./bases.js";
import { readBodies } from "./bodies.js";
import { readMessage } from "./error-message.js";
import { baseExpression, baseTypeOf } from "./hierarchy.js";
import { withTypes } from "./member-types.js";
import { readMembers, readWritten, type ReadMember } from "./members.js";
import { nameSpan, qualifiedName } from "./own-class.js";
import { readInstantiatedMembers } from "./type-arguments.js";

/** What a class takes from other declarations. */
export interface ClassReader {
  members(members: readonly ReadMember[]): MemberModel[];
  bases(node: ts.ClassLikeDeclaration): Bases;
  instantiatedMembers(node: ts.ClassLikeDeclaration, known: readonly string[]): InstantiatedMember[];
}

export function checkedClassReader(ts: Compiler, types: Types): ClassReader {
  return {
    members: (members) => withTypes(ts, types, members),
    bases: (node) => readBases(ts, types, node),
    instantiatedMembers(node, known) {
      const base = baseTypeOf(ts, types, node);
      return base ? readInstantiatedMembers(ts, types, base, known) : [];
    },
  };
}

export function readClass(
  ts: Compiler,
  reader: ClassReader,
  node: ts.ClassLikeDeclaration,
  found: Markers,
): ClassModel {
  const bases = reader.bases(node);
  const members = new Map<string, MemberModel>();
  for (const member of [...reader.members(readMembers(ts, node, found.on)), ...bases.members]) {
    if (!members.has(member.name)) members.set(member.name, member);
  }
  const written = readWritten(ts, node);
  const isError = ["message", "stack"].every((name) => bases.inherited.includes(name));
  const span = spanOf(node);
  return {
    ...bases,
    ...span,
    at: nameSpan(node),
    extent: { start: Math.min(span.start, ...found.classes.get(node)!.map(({ start }) => start)), end: span.end },
    name: qualifiedName(ts, node),
    markers: found.on.get(node) ?? [],
    members: [...members.values()],
    reads: [...readBodies(ts, node), ...bases.reads, ...(isError ? readMessage(ts, node) : [])],
    written,
    extendsAnother: baseExpression(ts, node) !== undefined,
    instantiatedMembers: reader.instantiatedMembers(node, [...members.keys()]),
    declaresMethod: bases.declaresMethod || written.has("optionsToString"),
  };
}
