/** Reads the classes, types, schemas and tables of a file that have a mark, from syntax alone. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { MarkerUse } from "../../model/source-model.js";
import { readMembers } from "../classes/members.js";
import { qualifiedName } from "../classes/own-class.js";
import type { Markers } from "../markers/find-markers.js";
import { place } from "../markers/placement.js";
import { lookUpName } from "../scope.js";
import { nameText, unwrap, withWrappers } from "../source.js";
import { withSecret } from "../types/marks.js";
import { dataMembers, isPlainDeclaration, plainTypeName } from "../types/tag-placement.js";
import type { SecretSyntax } from "./secret-syntax.js";

export interface NamedMember {
  /** Its own name, and then those that a database or a serialiser knows it by. */
  names: string[];
  markers: MarkerUse[];
}

export interface NamedType {
  /** Its own name, and then that of its table. */
  names: string[];
  isClass: boolean;
  markers: MarkerUse[];
  members: NamedMember[];
}

/** The options by which ORMs and serialisers give a member or a table another name. */
const NAMING_OPTIONS = ["name", "field", "fieldName", "columnName", "tableName", "collection"];

/** `pgTable`, `sqliteView`, `schema.table` and a project's own `createTable`. */
const MAKES_TABLE = /(?:table|view)$/i;

const DATABASE_NAME = /^[\p{L}_][\p{L}\p{N}_$-]*$/u;

function stringsOf(ts: Compiler, nodes: readonly (ts.Node | undefined)[]): string[] {
  return nodes.flatMap((node) =>
    node && ts.isStringLiteralLike(node) && DATABASE_NAME.test(node.text) ? node.text : [],
  );
}

function namesInOptions(ts: Compiler, options: ts.Node): string[] {
  const properties = ts.isObjectLiteralExpression(options) ? options.properties.filter(ts.isPropertyAssignment) : [];
  const naming = properties.filter(({ name }) => NAMING_OPTIONS.includes(nameText(ts, name) ?? ""));
  return stringsOf(
    ts,
    naming.map(({ initializer }) => initializer),
  );
}

/** The calls of a declaration's decorators, other than our own markers. */
function decoratorCalls(ts: Compiler, node: ts.Node, { decorators }: Markers): ts.CallExpression[] {
  const ours = new Set(decorators.values());
  const all = (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  return all.flatMap((each) => (ours.has(each) ? [] : each.expression)).filter(ts.isCallExpression);
}

/** The first call of a chain, as `text("mail")` is of `text("mail").notNull()`. */
function firstCall(ts: Compiler, node: ts.Expression): ts.CallExpression | undefined {
  if (ts.isPropertyAccessExpression(node)) return firstCall(ts, node.expression);
  return ts.isCallExpression(node) ? (firstCall(ts, node.expression) ?? node) : undefined;
}

/** The call that makes a table of an object literal, which a callback may return. */
export function tableCall(ts: Compiler, literal: ts.Node): ts.CallExpression | undefined {
  const { parent } = withWrappers(ts, literal);
  const call = ts.isArrowFunction(parent) ? parent.parent : parent;
  return ts.isCallExpression(call) && MAKES_TABLE.test(call.expression.getText()) ? call : undefined;
}

function columnNames(ts: Compiler, member: ts.Node): string[] {
  if (!ts.isPropertyAssignment(member)) return [];
  const value = unwrap(ts, member.initializer);
  const call = firstCall(ts, value);
  const maker = call && ts.isIdentifier(call.expression) ? lookUpName(ts, call.expression.text, call) : undefined;
  // Columns that several tables share stand outside any of them.
  const isDrizzle = ts.findAncestor(maker, ts.isImportDeclaration)?.moduleSpecifier.getText().includes("drizzle-orm");
  return [
    ...namesInOptions(ts, value),
    ...(isDrizzle || tableCall(ts, member.parent) ? stringsOf(ts, [call?.arguments[0]]) : []),
  ];
}

function readNamedClass(ts: Compiler, node: ts.ClassLikeDeclaration, found: Markers, secrets: SecretSyntax): NamedType {
  const optionsOf = (owner: ts.Node): ts.Expression[] =>
    decoratorCalls(ts, owner, found).flatMap((call) => call.arguments);
  const entity = decoratorCalls(ts, node, found).filter(({ expression }) =>
    /Entity$|Table$/.test(expression.getText()),
  );
  const table = [
    ...stringsOf(
      ts,
      entity.map((call) => call.arguments[0]),
    ),
    ...optionsOf(node).flatMap((each) => namesInOptions(ts, each)),
  ];
  return {
    names: [qualifiedName(ts, node).split(".").at(-1)!, ...table],
    isClass: true,
    markers: [],
    members: readMembers(ts, node, found.on).map(({ member, declaration }) => ({
      names: [
        member.name.replace(/^#/, ""),
        ...optionsOf(declaration.node).flatMap((each) => namesInOptions(ts, each)),
      ],
      markers: withSecret(member.markers, secrets.markerOf(declaration.node)),
    })),
  };
}

function readPlainType(ts: Compiler, node: ts.Node, { onTypes }: Markers, secrets: SecretSyntax): NamedType {
  const members = isPlainDeclaration(ts, node) ? [...dataMembers(ts, node)] : [];
  return {
    names: [plainTypeName(ts, node).split(".").at(-1)!, ...stringsOf(ts, [tableCall(ts, node)?.arguments[0]])],
    isClass: false,
    markers: onTypes.get(node) ?? [],
    members: members.map(([name, member]) => ({
      names: [name, ...columnNames(ts, member)],
      markers: withSecret(onTypes.get(member) ?? [], secrets.markerOf(member)),
    })),
  };
}

export function readNamedType(ts: Compiler, node: ts.Node, found: Markers, secrets: SecretSyntax): NamedType {
  return ts.isClassLike(node) ? readNamedClass(ts, node, found, secrets) : readPlainType(ts, node, found, secrets);
}

/** The declarations that have a marker, or a member that has one or is a `Secret`. */
export function markedDeclarations(ts: Compiler, found: Markers, secrets: SecretSyntax): ts.Node[] {
  const tagged = [...found.onTypes.keys()].map((node) => (isPlainDeclaration(ts, node.parent) ? node.parent : node));
  const typed = secrets.holders.flatMap((holder) => {
    const { owner, target, plain } = place(ts, holder);
    return target === holder && plain !== "type" ? (owner ?? holder.parent) : [];
  });
  return [...new Set([...found.classes.keys(), ...tagged, ...typed])];
}
