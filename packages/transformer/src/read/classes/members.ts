import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { addTo } from "../../model/collections.js";
import { GENERATED_METHODS } from "../../model/marker-names.js";
import type { ClassModel, GeneratedName, MarkerUse, MemberModel } from "../../model/source-model.js";
import { assignedMember, isFunction } from "../markers/placement.js";
import { forEachDescendant, hasModifier, nameText, spanOf } from "../source.js";
import { hintOf, namesPromise, type MemberSyntax } from "../types/hints.js";
import { returned } from "./bodies.js";

const RELATION = /\b(?:One|Many)To(?:One|Many)$/;

function saysLazy(ts: Compiler, options: ts.Expression): boolean {
  const entries = ts.isObjectLiteralExpression(options) ? options.properties.filter(ts.isPropertyAssignment) : [];
  return entries.some(
    ({ name, initializer }) => nameText(ts, name) === "lazy" && initializer.kind !== ts.SyntaxKind.FalseKeyword,
  );
}

/** TypeORM makes a relation with `lazy: true` a promise, whatever type it is declared with. */
export function isLazyRelation(ts: Compiler, member: ts.Node): boolean {
  const decorators = (ts.canHaveDecorators(member) && ts.getDecorators(member)) || [];
  return decorators
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .some((call) => RELATION.test(call.expression.getText()) && call.arguments.some((each) => saysLazy(ts, each)));
}

/** One of the places where a member is declared: a getter and its setter are two. */
interface Declaration extends MemberSyntax {
  node: ts.Node;
  name: ts.Node;
}

/** A member as syntax describes it, and where the checker can be asked for more. */
export interface ReadMember {
  member: MemberModel;
  declaration: Declaration;
}

function declarations(ts: Compiler, owner: ts.ClassLikeDeclaration): Declaration[] {
  return owner.members.flatMap((node): Declaration[] => {
    if (hasModifier(ts, node, ts.ModifierFlags.Static)) return [];
    if (ts.isPropertyDeclaration(node)) return [{ node, name: node.name, type: node.type, value: node.initializer }];
    if (ts.isAccessor(node)) return [{ node, name: node.name, type: node.type, value: returned(ts, node.body) }];
    if (!ts.isConstructorDeclaration(node)) return [];
    const found: Declaration[] = node.parameters
      .filter((parameter) => ts.isParameterPropertyDeclaration(parameter, node))
      .map((parameter) => ({
        node: parameter,
        name: parameter.name,
        type: parameter.type,
        value: parameter.initializer,
      }));
    forEachDescendant(node, (statement) => {
      const assigned = assignedMember(ts, statement);
      if (assigned && ts.findAncestor(statement, ts.isClassLike) === owner)
        found.push({ node: statement, ...assigned });
    });
    return found;
  });
}

function access(ts: Compiler, { node, name }: Declaration): MemberModel["access"] {
  if (ts.isPrivateIdentifier(name)) return "#private";
  const comments =
    node.flags & ts.NodeFlags.JavaScriptFile ? node.getSourceFile().text.slice(node.pos, node.getStart()) : "";
  const hidden = hasModifier(ts, node as ts.Declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
  return hidden || /@(?:private|protected)\b/.test(comments) ? "private" : "public";
}

/** The members that could print, in source order. */
export function readMembers(
  ts: Compiler,
  owner: ts.ClassLikeDeclaration,
  on: ReadonlyMap<ts.Node, MarkerUse[]>,
): ReadMember[] {
  const byName = new Map<string, Declaration[]>();
  for (const declaration of declarations(ts, owner)) {
    const name = nameText(ts, declaration.name);
    if (name !== undefined && !GENERATED_METHODS.includes(name)) addTo(byName, name, declaration);
  }
  return [...byName].flatMap(([name, all]): ReadMember[] => {
    const main = all.find(({ node }) => !ts.isSetAccessor(node));
    if (!main || (!ts.isAccessor(main.node) && isFunction(ts, main.value))) return [];
    const markers = all.flatMap(({ node }) => on.get(node) ?? []);
    const { start, end } = spanOf(main.name);
    const member: MemberModel = {
      start,
      end,
      name,
      access: access(ts, main),
      markers,
      hint: hintOf(ts, main),
      type: {},
      getter: ts.isAccessor(main.node),
      oftenUnset: (main.node as ts.PropertyDeclaration).questionToken !== undefined,
      promise: namesPromise(ts, main) || isLazyRelation(ts, main.node),
    };
    return [{ member, declaration: main }];
  });
}

/** The members that the class has in the place of generated ones. */
export function readWritten(ts: Compiler, owner: ts.ClassLikeDeclaration): ClassModel["written"] {
  const written: ClassModel["written"] = new Map();
  for (const member of owner.members) {
    if (!member.name || hasModifier(ts, member, ts.ModifierFlags.Static)) continue;
    const inspects = ts.isComputedPropertyName(member.name) && /\binspect\.custom\b/.test(member.name.getText());
    const name = inspects ? "inspect" : nameText(ts, member.name);
    if (name === undefined || !(inspects || GENERATED_METHODS.includes(name))) continue;
    const declared = hasModifier(ts, member, ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract);
    const field = ts.isPropertyDeclaration(member) && !member.initializer && !declared;
    written.set(name as GeneratedName, { ...spanOf(member.name), field, declared });
  }
  return written;
}
