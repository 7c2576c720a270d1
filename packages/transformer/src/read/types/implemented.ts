/** A marked class hides what the interfaces that it implements hide. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { mayHide } from "../../model/marker-names.js";
import type { ClassModel, MemberModel } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { implementsClause } from "../source.js";
import { hidesValue, withSecret } from "./marks.js";
import { plainValuesIn } from "./relocation.js";
import { HIDDEN_WHOLE } from "./secret.js";

/**
 * A marker on the class's own member takes precedence if it hides. If the interfaces disagree, the member is hidden
 * whole.
 */
export function withImplementedTags(
  ts: Compiler,
  types: Types,
  node: ts.ClassLikeDeclaration,
  model: ClassModel,
): ClassModel {
  const clause = implementsClause(ts, node);
  if (!clause) return model;
  const implemented = clause.types.map((each) => types.checker.getTypeAtLocation(types.inProgram(each)));
  const tagged = (member: MemberModel): MemberModel => {
    const properties = implemented.flatMap((type) => type.getProperty(member.name) ?? []);
    const all = properties.flatMap((property) => plainValuesIn(ts, types).markersOf(property).flat());
    const hiding = all.filter(({ name }) => mayHide(name));
    const [first] = hiding;
    if (!first) return member;
    const marker = hiding.length === 1 && hidesValue(first) ? first : HIDDEN_WHOLE;
    return { ...member, markers: withSecret(member.markers, { ...marker, start: member.start, end: member.end }) };
  };
  return { ...model, members: model.members.map(tagged) };
}
