/** Finds what each getter, method and initialiser of a class reads. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Reads } from "../../model/source-model.js";
import { assignmentToThis } from "../markers/placement.js";
import { isValueReference, lookUpName } from "../scope.js";
import { forEachDescendant, forEachNode, hasModifier, nameText, unwrap, withWrappers } from "../source.js";
import { hintOf, mayBeText } from "../types/hints.js";

const EVERYTHING = "*";

/** The keys that an expression is read for, or `undefined` if it is used whole. */
function keysRead(ts: Compiler, node: ts.Node): string[] | undefined {
  const value = withWrappers(ts, node);
  const { parent } = value;
  if (ts.isPropertyAccessExpression(parent) && parent.expression === value) return [parent.name.text];
  if (ts.isElementAccessExpression(parent) && parent.expression === value) {
    const key = unwrap(ts, parent.argumentExpression);
    return ts.isLiteralExpression(key) ? [key.text] : undefined;
  }
  if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) return undefined;
  const keys = parent.name.elements.map((element) =>
    element.dotDotDotToken ? undefined : nameText(ts, element.propertyName ?? element.name),
  );
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

export function readBody(ts: Compiler, body: ts.Node): Pick<Reads, "members" | "properties"> {
  const members = new Set<string>();
  const properties = new Set<string>();
  const isSelf = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;
  const look = (node: ts.Node): void => {
    if (isSelf(node)) {
      for (const key of keysRead(ts, node) ?? [EVERYTHING]) members.add(key);
    } else if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      if (!isSelf(unwrap(ts, node.expression))) keysRead(ts, node.expression)?.forEach((key) => properties.add(key));
    } else if (ts.isVariableDeclaration(node) && node.initializer && !isSelf(unwrap(ts, node.initializer))) {
      keysRead(ts, node.initializer)?.forEach((key) => properties.add(key));
    }
  };
  forEachNode(body, look);
  return { members: [...members], properties: [...properties] };
}

/** What a body returns at its end. */
export function returned(ts: Compiler, body: ts.Block | undefined): ts.Expression | undefined {
  const last = body?.statements.at(-1);
  return last && ts.isReturnStatement(last) ? last.expression : undefined;
}

/** Each `this.name = value` in a constructor. */
function assignmentsIn(ts: Compiler, constructor: ts.ConstructorDeclaration): [name: string, value: ts.Expression][] {
  const found: [string, ts.Expression][] = [];
  forEachDescendant(constructor, (node) => {
    const assigned = assignmentToThis(ts, node);
    if (assigned) found.push([assigned.name.text, assigned.value]);
  });
  return found;
}

/** Each use of a constructor's parameter in an expression. */
export function parametersIn(
  ts: Compiler,
  value: ts.Expression,
): { use: ts.Node; parameter: ts.ParameterDeclaration }[] {
  const found: { use: ts.Node; parameter: ts.ParameterDeclaration }[] = [];
  forEachNode(value, (use) => {
    const parameter = ts.isIdentifier(use) && isValueReference(ts, use) && lookUpName(ts, use.text, use);
    if (parameter && ts.isParameter(parameter) && ts.isConstructorDeclaration(parameter.parent))
      found.push({ use, parameter });
  });
  return found;
}

/** The members that store a constructor's parameter unchanged. */
export function membersStoring(
  ts: Compiler,
  constructor: ts.ConstructorDeclaration,
  parameter: ts.ParameterDeclaration,
): string[] {
  const own = parameter.name.getText();
  const assigned = assignmentsIn(ts, constructor)
    .filter(([, value]) => unwrap(ts, value).getText() === own)
    .map(([name]) => name);
  return ts.isParameterPropertyDeclaration(parameter, constructor) ? [own, ...assigned] : assigned;
}

/**
 * An assignment in a constructor counts as a field's initialiser. Reading a parameter there counts as reading the
 * members that store it.
 */
function constructorReads(ts: Compiler, constructor: ts.ConstructorDeclaration): Reads[] {
  return assignmentsIn(ts, constructor).map(([name, value]) => {
    const reads = fieldReads(ts, name, value, undefined);
    const node = unwrap(ts, value);
    for (const { parameter } of ts.isNewExpression(node) ? [] : parametersIn(ts, value)) {
      const others = membersStoring(ts, constructor, parameter).filter((member) => member !== name);
      reads.members.push(...others);
      const isText = mayBeText(ts, { type: parameter.type, value: parameter.initializer });
      const renamed = others.length === 0 && parameter.name.getText() !== name;
      if (isText && renamed && !ts.isObjectLiteralExpression(node)) reads.properties.push(parameter.name.getText());
    }
    return reads;
  });
}

/**
 * What a field's initial value reads. A field that is given `this`, or another object with a secret in it, holds that
 * object and not the secret's text, so it need not be hidden.
 */
function fieldReads(ts: Compiler, name: string, value: ts.Expression, type: ts.TypeNode | undefined): Reads {
  const node = unwrap(ts, value);
  const hint = hintOf(ts, { type, value });
  if (ts.isFunctionLike(node)) return { name, hint, ...readBody(ts, value) };
  if (ts.isNewExpression(node)) return { name, hint, members: [], properties: [] };
  const { members, properties } = readBody(ts, value);
  return {
    name,
    hint,
    members: members.filter((member) => member !== EVERYTHING),
    properties: ts.isObjectLiteralExpression(node) ? [] : properties,
  };
}

export function readBodies(ts: Compiler, node: ts.ClassLikeDeclaration): Reads[] {
  const all = node.members.flatMap((member): Reads[] => {
    if (ts.isConstructorDeclaration(member)) return constructorReads(ts, member);
    const name = nameText(ts, member.name);
    if (name === undefined || hasModifier(ts, member, ts.ModifierFlags.Static)) return [];
    if (ts.isPropertyDeclaration(member))
      return member.initializer ? [fieldReads(ts, name, member.initializer, member.type)] : [];
    if (!(ts.isGetAccessor(member) || ts.isMethodDeclaration(member)) || !member.body) return [];
    return [
      { name, hint: hintOf(ts, { type: member.type, value: returned(ts, member.body) }), ...readBody(ts, member.body) },
    ];
  });
  return all.filter(({ members, properties }) => members.length + properties.length > 0);
}
