/** The outline of a class is what survives any compiler and minifier: the names of its members, and its strings. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { STAMP } from "../../emit/stamp.js";
import { GENERATED_METHODS } from "../../model/marker-names.js";
import { baseExpression } from "../../read/classes/hierarchy.js";
import { hasModifier, nameText } from "../../read/source.js";

export interface Outline {
  /** Where it starts in its file. */
  start: number;
  /** A minifier changes or drops it. */
  name: string | undefined;
  /** The fields that it always gives a value. */
  fields: Set<string>;
  /** Fields that a compiler may leave out: those without a value, and those that are set only in a branch. */
  optional: Set<string>;
  /** Not known of a class that was compiled to a function. */
  methods: Set<string> | undefined;
  derived: boolean | undefined;
  /** The strings that its fields always start with. */
  strings: Set<string>;
  /** Those that any field may start with. */
  possibleStrings: Set<string>;
  /** The stamps in its members, but not in a class inside one. */
  stamps: Set<string>;
}

/** Visits what is beneath a node, and beneath each for which `visit` is true. Minified code is too deep for recursion. */
export function descend(root: ts.Node, visit: (node: ts.Node) => boolean): void {
  const pending = [root];
  for (let node; (node = pending.pop());) node.forEachChild((child) => void (visit(child) && pending.push(child)));
}

function memberName(ts: Compiler, name: ts.Node | undefined): string | undefined {
  const text = nameText(ts, name);
  return text?.startsWith("#") || GENERATED_METHODS.includes(text!) ? undefined : text;
}

/** `this.x = value`, or the `define(this, "x", value)` that compilers make of a field. */
function fieldSetBy(ts: Compiler, node: ts.Node): [name: ts.Node, value: ts.Node | undefined] | undefined {
  const isThis = (each: ts.Node | undefined): boolean => each?.kind === ts.SyntaxKind.ThisKeyword;
  if (ts.isCallExpression(node)) {
    const [owner, name, value] = node.arguments;
    return isThis(owner) && name && ts.isStringLiteralLike(name) ? [name, value] : undefined;
  }
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const { left, right } = node;
  if (ts.isPropertyAccessExpression(left) && isThis(left.expression)) return [left.name, right];
  const byString = ts.isElementAccessExpression(left) && ts.isStringLiteralLike(left.argumentExpression);
  return byString && isThis(left.expression) ? [left.argumentExpression, right] : undefined;
}

function addField(
  ts: Compiler,
  outline: Outline,
  name: ts.Node,
  { always, value }: { always: boolean; value?: ts.Node },
): void {
  const text = memberName(ts, name);
  if (text === undefined) return;
  outline[always ? "fields" : "optional"].add(text);
  if (!value || !ts.isStringLiteralLike(value)) return;
  outline.possibleStrings.add(value.text);
  if (always) outline.strings.add(value.text);
}

/** Adds the fields that a constructor, or the value of another field, sets. */
function addAssigned(ts: Compiler, outline: Outline, code: ts.Node): void {
  descend(code, (node) => {
    const [name, value] = fieldSetBy(ts, node) ?? [];
    if (name)
      addField(ts, outline, name, { always: ts.isBinaryExpression(node) && node.parent.parent === code, value });
    return !ts.isFunctionLike(node) && !ts.isClassLike(node);
  });
}

function addMember(ts: Compiler, outline: Outline, member: ts.ClassElement): void {
  const { Static, Ambient, Abstract } = ts.ModifierFlags;
  if (hasModifier(ts, member, Static | Ambient | Abstract)) return;
  if (ts.isPropertyDeclaration(member)) {
    addField(ts, outline, member.name, { always: member.initializer !== undefined, value: member.initializer });
    addAssigned(ts, outline, member);
  } else if (ts.isConstructorDeclaration(member)) {
    for (const parameter of member.parameters)
      if (ts.isParameterPropertyDeclaration(parameter, member)) addField(ts, outline, parameter.name, { always: true });
    if (member.body) addAssigned(ts, outline, member.body);
  } else {
    const name = memberName(ts, member.name);
    if (name !== undefined && (member as ts.MethodDeclaration).body) outline.methods!.add(name);
  }
}

function stampsIn(ts: Compiler, roots: readonly ts.Node[]): Set<string> {
  const stamps = new Set<string>();
  for (const root of roots)
    descend(root, (node) => {
      if (ts.isStringLiteralLike(node) && STAMP.test(node.text)) stamps.add(node.text);
      return !ts.isClassLike(node);
    });
  return stamps;
}

function emptyOutline(ts: Compiler, node: ts.Node & { name?: ts.Identifier }): Outline {
  const name = node.name ?? (ts.isVariableDeclaration(node.parent) ? node.parent.name : undefined);
  return {
    start: node.getStart(),
    name: nameText(ts, name),
    fields: new Set(),
    optional: new Set(),
    methods: undefined,
    derived: undefined,
    strings: new Set(),
    possibleStrings: new Set(),
    stamps: new Set(),
  };
}

export function classOutline(ts: Compiler, node: ts.ClassLikeDeclaration): Outline {
  const outline: Outline = {
    ...emptyOutline(ts, node),
    methods: new Set(),
    derived: baseExpression(ts, node) !== undefined,
    stamps: stampsIn(ts, node.members),
  };
  for (const member of node.members) addMember(ts, outline, member);
  return outline;
}

/** A class that was compiled for ES5 is a function that sets fields, with its methods in the scope around it. */
export function functionOutline(
  ts: Compiler,
  node: ts.FunctionDeclaration | ts.FunctionExpression,
): Outline | undefined {
  const outline = emptyOutline(ts, node);
  if (node.body) addAssigned(ts, outline, node.body);
  if (outline.fields.size + outline.optional.size === 0) return undefined;
  const scope = ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile();
  let stamps: Set<string> | undefined;
  return {
    ...outline,
    get stamps() {
      return (stamps ??= stampsIn(ts, [scope]));
    },
  };
}

export function memberNamesOf({ fields, optional, methods = new Set() }: Outline): Set<string> {
  return new Set([...fields, ...optional, ...methods]);
}

/** The members that no compiler would have left out of `built`, if it is `written`. */
function certainNames(built: Outline, written: Outline): string[] {
  const certain = [...written.fields, ...(built.methods ? written.methods! : [])];
  // A compiler either emits all the fields that have no initialiser, or none of them.
  return certain.length === 0 && memberNamesOf(built).size > 0 ? [...written.optional] : certain;
}

/** A function's stamps are those of its whole scope, so only a class is known to have generated code. */
export function isStampedClass({ methods, stamps }: Outline): boolean {
  return methods !== undefined && stamps.size > 0;
}

/** Whether built code has the members of a written class, and, unless it has generated ones, no others. */
export function fits(built: Outline, written: Outline): boolean {
  if (built.derived !== undefined && built.derived !== written.derived) return false;
  const [has, mayHave] = [memberNamesOf(built), memberNamesOf(written)];
  const certain = certainNames(built, written);
  if (!certain.every((name) => has.has(name))) return false;
  if (![...written.strings].every((text) => built.possibleStrings.has(text))) return false;
  return [...has].every((name) => mayHave.has(name)) || (certain.length > 0 && isStampedClass(built));
}
