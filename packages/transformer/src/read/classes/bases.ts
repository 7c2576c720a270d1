/**
 * Reads the members that a class inherits from unmarked bases. Those have no generated code, so the subclass has to
 * list them.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { ClassModel } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { readBodies } from "./bodies.js";
import { baseTypeOf, classesOf } from "./hierarchy.js";
import { withTypes } from "./member-types.js";
import { readMembers } from "./members.js";

export type Bases = Pick<
  ClassModel,
  "members" | "reads" | "inherited" | "markedBases" | "declaresMethod" | "hasUnreadBase"
>;

export function readBases(ts: Compiler, types: Types, node: ts.ClassLikeDeclaration): Bases {
  const bases: Bases = {
    members: [],
    reads: [],
    inherited: [],
    markedBases: [],
    declaresMethod: false,
    hasUnreadBase: false,
  };
  const direct = baseTypeOf(ts, types, node);
  if (!direct) return bases;
  bases.inherited = direct.getProperties().map((symbol) => symbol.name);
  bases.declaresMethod = bases.inherited.includes("optionsToString");

  const pending = new Set(classesOf(ts, direct));
  for (const base of pending) {
    const file = base.getSourceFile();
    if (!types.program.isSourceFileDefaultLibrary(file)) types.dependOnFile(file.fileName);
    if (file.isDeclarationFile) continue;
    if (markersInFileOf({ ts }, base).classes.has(base)) {
      bases.markedBases.push({ fileName: file.fileName, start: base.getStart() });
      continue;
    }
    const unmarkedBase = base.name?.text ?? "a mixin";
    // A mapped type may have left some out.
    const reachable = readMembers(ts, base, new Map()).filter(
      ({ member }) => bases.inherited.includes(member.name) && member.access !== "#private",
    );
    bases.members.push(
      ...withTypes(ts, types, reachable, direct).map((member) => ({ ...member, start: 0, end: 0, unmarkedBase })),
    );
    bases.reads.push(...readBodies(ts, base));
    const next = baseTypeOf(ts, types, base);
    for (const each of next ? classesOf(ts, next) : []) pending.add(each);
  }
  return bases;
}
