/** What a class takes from base classes that have no generated code to speak for them. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { ClassModel } from "../model/source-model.js";
import { readBodies } from "./bodies.js";
import { markersAround } from "./markers.js";
import { readMembers } from "./members.js";
import type { Types } from "./source.js";

export type Bases = Pick<ClassModel, "members" | "reads" | "inherited" | "markedBases" | "declaresMethod">;

export function baseExpression(
  ts: Compiler,
  node: ts.ClassLikeDeclaration,
): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

export function readBases(ts: Compiler, types: Types, node: ts.ClassLikeDeclaration): Bases {
  const bases: Bases = { members: [], reads: [], inherited: [], markedBases: [], declaresMethod: false };
  const baseType = (derived: ts.ClassLikeDeclaration): ts.Type | undefined => {
    const expression = baseExpression(ts, derived);
    return expression && types.checker.getTypeAtLocation(types.twin(expression));
  };
  const direct = baseType(node);
  if (!direct) return bases;
  bases.inherited = direct.getProperties().map((symbol) => symbol.name);
  bases.declaresMethod = bases.inherited.includes("optionsToString");

  const pending = new Set([direct]);
  for (const type of pending) {
    // A mixin's result is an intersection.
    if (type.isIntersection()) type.types.forEach((part) => pending.add(part));
    types.dependOn(type.symbol);
    const base = type.symbol?.declarations?.find(ts.isClassLike);
    if (!base || base.getSourceFile().isDeclarationFile) continue;
    if (markersAround({ ts }, base).classes.has(base)) {
      bases.markedBases.push({ fileName: base.getSourceFile().fileName, start: base.getStart() });
      continue;
    }
    const borrowedFrom = base.name?.text ?? "a mixin";
    const reachable = readMembers(ts, types, base, new Map()).filter(({ access }) => access !== "#private");
    bases.members.push(...reachable.map((member) => ({ ...member, start: 0, end: 0, borrowedFrom })));
    bases.reads.push(...readBodies(ts, base));
    const next = baseType(base);
    if (next) pending.add(next);
  }
  return bases;
}
