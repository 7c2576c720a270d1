/** Finds the tables of Drizzle, Prisma and Kysely in a file, whether or not they have a mark. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { lookUpName } from "../scope.js";
import { nameText, unwrap } from "../source.js";
import { tableCall } from "./named-types.js";

function descendants(ts: Compiler, node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  ts.forEachChild(node, (child) => void descendants(ts, child, found));
  found.push(node);
  return found;
}

/** The columns of each table that a call makes. They are its second argument; a later one has its indexes. */
export function tableLiterals(ts: Compiler, file: ts.SourceFile): ts.ObjectLiteralExpression[] {
  return descendants(ts, file)
    .filter(ts.isObjectLiteralExpression)
    .filter((literal) => {
      const columns = tableCall(ts, literal)?.arguments[1];
      return columns !== undefined && columns.pos <= literal.pos && literal.end <= columns.end;
    });
}

/** The literals of the same file that are spread into one, as columns that several tables share are. */
export function spreadLiterals(ts: Compiler, node: ts.Node, seen = new Set<ts.Node>()): ts.Node[] {
  for (const { expression } of ts.isObjectLiteralExpression(node)
    ? node.properties.filter(ts.isSpreadAssignment)
    : []) {
    const variable = ts.isIdentifier(expression) ? lookUpName(ts, expression.text, expression) : undefined;
    const value = variable && ts.isVariableDeclaration(variable) && variable.initializer;
    const literal = value ? unwrap(ts, value) : undefined;
    if (literal && ts.isObjectLiteralExpression(literal) && !seen.has(literal))
      spreadLiterals(ts, literal, seen.add(literal));
  }
  return [...seen];
}

/** The names of the types that a text gives to Kysely as its database. */
export function kyselyDatabases(text: string): string[] {
  const names = Array.from(text.matchAll(/\bKysely<\s*(\w+)\s*>/g), ([, name]) => name!);
  // Its code generators name the type themselves.
  return /["']kysely["']/.test(text) ? [...names, "DB", "Database"] : names;
}

/** The interfaces and object types of a file, by name. */
export function objectTypes(
  ts: Compiler,
  file: ts.SourceFile,
): [string, ts.InterfaceDeclaration | ts.TypeLiteralNode][] {
  return file.statements.flatMap((node): [string, ts.InterfaceDeclaration | ts.TypeLiteralNode][] => {
    if (ts.isInterfaceDeclaration(node)) return [[node.name.text, node]];
    return ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type) ? [[node.name.text, node.type]] : [];
  });
}

/** Each table of a database's type, with the name of its rows' type or that type itself. */
export function kyselyTables(
  ts: Compiler,
  database: ts.InterfaceDeclaration | ts.TypeLiteralNode,
): [table: string, rows: string | ts.Node][] {
  return database.members.filter(ts.isPropertySignature).flatMap(({ name, type }): [string, string | ts.Node][] => {
    const table = nameText(ts, name);
    if (table === undefined || !type) return [];
    if (ts.isTypeLiteralNode(type)) return [[table, type]];
    return ts.isTypeReferenceNode(type) ? [[table, type.typeName.getText().split(".").at(-1)!]] : [];
  });
}
