/** What the checker adds to the members of a class. It is asked only where syntax leaves the answer open. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { MemberModel } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { readDeclaredTypes } from "../types/declared-types.js";
import { needsChecker } from "../types/hints.js";
import { withSecret } from "../types/marks.js";
import { describeEnums, describeType } from "../types/printed-types.js";
import { plainValuesIn } from "../types/relocation.js";
import { isThenable } from "../types/type-parts.js";
import { kindsOfSyntax, kindsOfType } from "../types/value-kinds.js";
import type { ReadMember } from "./members.js";

/** Whether a member's own annotation or initialiser has a tag inside it. */
function hasTaggedType(ts: Compiler, member: ts.Node): boolean {
  return [...markersInFileOf({ ts }, member).onTypes.keys()].some(
    ({ pos, end }) => member.pos <= pos && end <= member.end,
  );
}

/**
 * The members, each with its enum names, whether it is a promise, and the marked types that it may hold. For those of
 * a base class, `base` is that class with its type arguments.
 */
export function withTypes(ts: Compiler, types: Types, members: readonly ReadMember[], base?: ts.Type): MemberModel[] {
  const checked = new Map<MemberModel, ts.Type>();
  const all = members.map(({ member, declaration }) => {
    const detailed = member.markers.some(({ name }) => name === "OutputProperties");
    if (!detailed && (member.promise || !(needsChecker(ts, declaration) || hasTaggedType(ts, declaration.node))))
      return { ...member, kinds: kindsOfSyntax(ts, declaration) };
    const inherited = base?.getProperty(member.name);
    const type = inherited
      ? types.checker.getTypeOfSymbol(inherited)
      : types.checker.getTypeAtLocation(types.inProgram(declaration.name));
    const plain = plainValuesIn(ts, types).of([type]);
    const typed = {
      ...member,
      markers: withSecret(member.markers, plain?.secret && { ...plain.secret, start: member.start, end: member.end }),
      plain: plain?.secret ? undefined : plain,
      type: (detailed ? describeType : describeEnums)(ts, types, type),
      kinds: kindsOfType(ts, types.checker, type),
      promise: member.promise || isThenable(types.checker, type),
    };
    checked.set(typed, type);
    return typed;
  });
  if (checked.size === 0) return all;
  const declared = readDeclaredTypes(ts, types, [...checked.values()]);
  [...checked.keys()].forEach((member, index) => (member.declared = declared[index]));
  return all;
}
