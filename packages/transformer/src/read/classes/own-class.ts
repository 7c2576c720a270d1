/** Reads what can be learnt from a class's own syntax, without the checker. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Span } from "../../model/diagnostics.js";
import type { OwnClassModel } from "../../model/source-model.js";
import type { Markers } from "../markers/find-markers.js";
import { nameText, spanOf, withWrappers } from "../source.js";
import { readBodies } from "./bodies.js";
import { readMembers } from "./members.js";

function ownName(ts: Compiler, node: ts.ClassLikeDeclaration): string {
  if (node.name) return node.name.text;
  const holder = ts.isClassExpression(node) ? withWrappers(ts, node).parent : node;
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

/** Where a class's name, or else its keyword, stands. */
export function nameSpan(node: ts.ClassLikeDeclaration): Span {
  return node.name ? spanOf(node.name) : { start: node.getStart(), end: node.members.pos };
}

export function readOwnClass(ts: Compiler, node: ts.ClassLikeDeclaration, found: Markers): OwnClassModel {
  return {
    name: qualifiedName(ts, node),
    markers: found.on.get(node) ?? [],
    members: readMembers(ts, node, found.on).map(({ member }) => member),
    reads: readBodies(ts, node),
  };
}
