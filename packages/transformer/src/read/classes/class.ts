/** Reads a marked class: its members, what the checker adds to them, its unmarked bases and an error's message. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { ClassModel, InstantiatedMember, MemberModel, Reads } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { markersInFileOf, type Markers } from "../markers/find-markers.js";
import { spanOf, withWrappers } from "../source.js";
import { readDeclaredTypes } from "../types/declared-types.js";
import { needsChecker } from "../types/hints.js";
import { withSecret } from "../types/marks.js";
import { describeEnums, describeType } from "../types/printed-types.js";
import { plainValuesIn } from "../types/relocation.js";
import { isThenable } from "../types/type-parts.js";
import { kindsOfSyntax, kindsOfType } from "../types/value-kinds.js";
import { membersStoring, parametersIn, readBodies, readBody } from "./bodies.js";
import { baseExpression, baseTypeOf, classesOf } from "./hierarchy.js";
import { readMembers, readWritten, type ReadMember } from "./members.js";
import { nameSpan, qualifiedName } from "./own-class.js";
import { readInstantiatedMembers } from "./type-arguments.js";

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

export type Bases = Pick<
  ClassModel,
  "members" | "reads" | "inherited" | "markedBases" | "declaresMethod" | "hasUnreadBase"
>;

export function noBases(): Bases {
  return { members: [], reads: [], inherited: [], markedBases: [], declaresMethod: false, hasUnreadBase: false };
}

/** An unmarked base has no generated code, so its subclass has to list the members that it inherits. */
export function readBases(ts: Compiler, types: Types, node: ts.ClassLikeDeclaration): Bases {
  const bases = noBases();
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

/** Whether a parameter, or a property of it, goes into `message` as it is, where the runtime can find it again. */
function standsVerbatim(ts: Compiler, use: ts.Node, message: ts.Expression): boolean {
  for (let node = use; node !== message; node = node.parent) {
    const { parent } = node;
    const joins = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken;
    const passes = [
      ts.isTemplateSpan,
      ts.isTemplateExpression,
      ts.isPropertyAccessExpression,
      ts.isConditionalExpression,
    ];
    if (!joins && !passes.some((is) => is(parent)) && withWrappers(ts, node) === node) return false;
  }
  return true;
}

/** The argument of `super(...)`, as if it were the initialiser of `message`. */
export function readMessage(ts: Compiler, owner: ts.ClassLikeDeclaration): Reads[] {
  const constructor = owner.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
  const call = constructor
    ?.body!.statements.filter(ts.isExpressionStatement)
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
  const message = call?.arguments[0];
  if (!constructor || !message) return [];

  const reads: Reads = { name: "message", hint: "string", ...readBody(ts, message) };
  for (const { use, parameter } of parametersIn(ts, message)) {
    const kept = membersStoring(ts, constructor, parameter);
    if (kept.length > 0 && standsVerbatim(ts, use, message)) continue;
    reads.members.push(...kept);
    reads.properties.push(parameter.name.getText());
  }
  return reads.members.length + reads.properties.length > 0 ? [reads] : [];
}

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
