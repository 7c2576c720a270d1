/** Reads the tags that a file puts on plain types, and reports those that can have no effect. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { CLASS_MARKER, mayHide } from "../../model/marker-names.js";
import type { TaggedMember, TaggedType } from "../../model/plain-types.js";
import type { ClassModel, MarkerUse, MemberModel, Value } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import type { Markers } from "../markers/find-markers.js";
import { implementsClause, nameText, spanOf, withWrappers, type Source } from "../source.js";
import { hidesValue, marksOf, withSecret } from "./marks.js";
import { describeType } from "./printed-types.js";
import { plainValuesIn } from "./relocation.js";
import { HIDDEN_WHOLE } from "./secret.js";
import { dataMembers, isPlainDeclaration, plainTypeName } from "./tag-placement.js";

/** The property by which the schemas of zod, valibot and others are known. */
const STANDARD_SCHEMA = "~standard";

/** Whether an object literal is given the type of a variable, a parameter or a cast, in which its own keys are lost. */
function takesOtherType({ ts }: Source, types: Types, member: ts.ObjectLiteralElement): boolean {
  const { checker, program } = types;
  const literal = member.parent as ts.ObjectLiteralExpression;
  const isChecked = (node: ts.Node): boolean | "quit" =>
    ts.isSatisfiesExpression(node) || (ts.isStatement(node) || ts.isCallExpression(node) ? "quit" : false);
  if (ts.findAncestor(literal, isChecked)) return false;
  const expected = checker.getContextualType(literal)?.getNonNullableType();
  if (!expected) return false;
  const property = expected.getProperty(nameText(ts, member.name)!);
  if (property) return !marksOf(ts, program).sources.of(property).includes(member);
  // A call may be generic, or may print the literal.
  return ts.isVariableDeclaration(withWrappers(ts, literal).parent);
}

/** Whether a key is part of a schema whose variable states its type, as in `const User: z.ZodType<User> = ...`. */
function isInAnnotatedSchema({ ts }: Source, { checker }: Types, member: ts.Node): boolean {
  const variable = ts.findAncestor(member, (node) => ts.isVariableDeclaration(node) || ts.isStatement(node));
  const annotation = variable && ts.isVariableDeclaration(variable) ? variable.type : undefined;
  return annotation !== undefined && checker.getTypeAtLocation(annotation).getProperty(STANDARD_SCHEMA) !== undefined;
}

function checkEffect(source: Source, types: Types, node: ts.Node, marker: MarkerUse): void {
  const { ts, report } = source;
  if (ts.isObjectLiteralExpression(node.parent)) {
    const member = types.inProgram(node as ts.ObjectLiteralElement);
    if (!takesOtherType(source, types, member) && !isInAnnotatedSchema(source, types, member)) return;
    const fix = "Put the tag where that type declares the member.";
    report("markerOnType", marker, `${marker.name} has no effect here, as this object takes another type. ${fix}`);
  } else if (marker.name === CLASS_MARKER && !isPlainDeclaration(ts, node.parent) && !isPlainDeclaration(ts, node)) {
    if (marksOf(ts, types.program).namedBy(types.inProgram(node)).length > 0) return;
    const fix = "Put it on an interface, an object type or a schema of your own.";
    report("markerOnType", marker, `${marker.name} has no effect here, as this declares no object type. ${fix}`);
  }
}

/** The member of a plain type in whose type or value a node stands. */
function memberAround(ts: Compiler, node: ts.Node): ts.Node | undefined {
  const isMember = (each: ts.Node): boolean | "quit" =>
    ts.isStatement(each) ? "quit" : isPlainDeclaration(ts, each.parent);
  return ts.findAncestor(node, isMember);
}

function readMember(
  { ts }: Source,
  types: Types,
  found: Markers,
  [name, node]: [string, ts.NamedDeclaration],
): TaggedMember {
  const markers = found.onTypes.get(node) ?? [];
  // The value of a schema's key is a schema, which says nothing of the members that it will have.
  const detailed =
    !types.isOptional && ts.isTypeElement(node) && markers.some((marker) => marker.name === "OutputProperties");
  return {
    ...{ ...spanOf(node.name!), name, markers },
    secret: found.secrets.some((reference) => memberAround(ts, reference) === node),
    type: detailed ? describeType(ts, types, types.checker.getTypeAtLocation(types.inProgram(node.name!))) : {},
  };
}

export function readTaggedTypes(source: Source, types: Types, found: Markers): TaggedType[] {
  const { ts } = source;
  const declarations = new Set<ts.Node>();
  for (const [node, [marker]] of found.onTypes) {
    if (!types.isOptional) checkEffect(source, types, node, marker!);
    declarations.add(isPlainDeclaration(ts, node.parent) ? node.parent : node);
  }
  for (const reference of found.secrets) {
    const member = memberAround(ts, reference);
    if (member) declarations.add(member.parent);
  }
  const inOrder = [...declarations].sort((a, b) => a.getStart() - b.getStart());
  return inOrder.map((node) => {
    const members = isPlainDeclaration(ts, node) ? [...dataMembers(ts, node)] : [];
    return {
      name: plainTypeName(ts, node),
      at: spanOf((node as ts.NamedDeclaration).name ?? node),
      markers: found.onTypes.get(node) ?? [],
      members: members.map((member) => readMember(source, types, found, member)),
    };
  });
}

/** The formats that are written out in the file's `Secret` types. */
export function readSecretFormats({ ts }: Source, { secrets, evaluator }: Markers): Value[] {
  return secrets.flatMap(({ typeArguments: [, format] = [] }) =>
    format && ts.isLiteralTypeNode(format) ? evaluator.evaluate(format.literal) : [],
  );
}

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
