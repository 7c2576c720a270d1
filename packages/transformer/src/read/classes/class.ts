import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { ClassModel, MemberModel } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import type { Markers } from "../markers/find-markers.js";
import { spanOf } from "../source.js";
import { readBases } from "./bases.js";
import { readBodies } from "./bodies.js";
import { readMessage } from "./error-message.js";
import { baseTypeOf } from "./hierarchy.js";
import { withTypes } from "./member-types.js";
import { readMembers, readWritten } from "./members.js";
import { nameSpan, qualifiedName } from "./own-class.js";
import { readInstantiatedMembers } from "./type-arguments.js";

export function readClass(ts: Compiler, types: Types, node: ts.ClassLikeDeclaration, found: Markers): ClassModel {
  const bases = readBases(ts, types, node);
  const members = new Map<string, MemberModel>();
  for (const member of [...withTypes(ts, types, readMembers(ts, node, found.on)), ...bases.members]) {
    if (!members.has(member.name)) members.set(member.name, member);
  }
  const base = baseTypeOf(ts, types, node);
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
    extendsAnother: base !== undefined,
    instantiatedMembers: base ? readInstantiatedMembers(ts, types, base, [...members.keys()]) : [],
    declaresMethod: bases.declaresMethod || written.has("optionsToString"),
  };
}
