import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { ClassModel, MemberModel } from "../model/source-model.js";
import { baseExpression, readBases } from "./bases.js";
import { readBodies } from "./bodies.js";
import type { Markers } from "./markers.js";
import { readMembers, readWritten } from "./members.js";
import { nameText, spanOf, wrapped, type Types } from "./source.js";

function ownName(ts: Compiler, node: ts.ClassLikeDeclaration): string {
  if (node.name) return node.name.text;
  const holder = ts.isClassExpression(node) ? wrapped(ts, node).parent : node;
  if (ts.isClassDeclaration(holder) || ts.isExportAssignment(holder)) return "default";
  return nameText(ts, (holder as ts.NamedDeclaration).name) ?? "Anonymous";
}

/** A class's name after those of its namespaces. */
export function qualifiedName(ts: Compiler, node: ts.ClassLikeDeclaration): string {
  const names = [ownName(ts, node)];
  for (let scope = node.parent; scope; scope = scope.parent)
    if (ts.isModuleDeclaration(scope)) names.unshift(scope.name.text);
  return names.join(".");
}

export function readClass(ts: Compiler, types: Types, node: ts.ClassLikeDeclaration, found: Markers): ClassModel {
  const bases = readBases(ts, types, node);
  const members = new Map<string, MemberModel>();
  for (const member of [...readMembers(ts, types, node, found.on), ...bases.members]) {
    if (!members.has(member.name)) members.set(member.name, member);
  }
  const written = readWritten(ts, node);
  const span = spanOf(node);
  return {
    ...bases,
    ...span,
    at: node.name ? spanOf(node.name) : { start: span.start, end: node.members.pos },
    extent: { start: Math.min(span.start, ...found.classes.get(node)!.map(({ start }) => start)), end: span.end },
    name: qualifiedName(ts, node),
    markers: found.on.get(node) ?? [],
    members: [...members.values()],
    reads: [...readBodies(ts, node), ...bases.reads],
    written,
    extendsAnother: baseExpression(ts, node) !== undefined,
    declaresMethod: bases.declaresMethod || written.has("optionsToString"),
  };
}
