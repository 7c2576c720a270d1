/**
 * Traces a property of a type back to the declarations that it was made from.
 *
 * The checker keeps a property's declarations through `Pick`, `Partial` and a spread, but drops them in the mapped
 * types with which ORMs compute their rows. Such a mapped type still has the table among its type arguments. No public
 * API gives those, so this is the one file that reads the checker's own links, which are alike from TypeScript 5.0 on.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { nameText, unwrap } from "../source.js";
import { unionParts } from "./constituents.js";

interface Mapper {
  target?: ts.Type;
  targets?: readonly ts.Type[];
  mapper1?: Mapper;
  mapper2?: Mapper;
}

type MappedType = ts.Type & { mapper?: Mapper; declaration?: ts.Node };

/** What the checker notes on a property that it made from others. */
interface Links {
  target?: ts.Symbol;
  leftSpread?: ts.Symbol;
  rightSpread?: ts.Symbol;
  /** The union or intersection whose parts have the property. */
  containingType?: ts.UnionOrIntersectionType;
  mappedType?: MappedType;
  /** The key before an `as` clause renamed it. */
  keyType?: ts.Type;
}

/** Where a type that describes a table keeps its columns: in Drizzle, and in Prisma. */
const COLUMN_HOLDERS = ["columns", "scalars"];

/** Kysely's `column`, `table.column` and `table.column as alias`. */
const SELECTED_COLUMN = /^(?:(.+)\.)?(.+?)(?: as .+)?$/;

function typeArguments(mapper: Mapper | undefined): ts.Type[] {
  if (!mapper) return [];
  const { target, targets = [], mapper1, mapper2 } = mapper;
  return [...(target ? [target] : targets), ...typeArguments(mapper1), ...typeArguments(mapper2)];
}

function literalsOf(types: readonly ts.Type[]): string[] {
  return types.flatMap(unionParts).flatMap((type) => (type.isStringLiteral() ? type.value : []));
}

export class PropertySources {
  private readonly known = new Map<ts.Symbol, ts.Declaration[]>();

  constructor(
    private readonly ts: Compiler,
    private readonly checker: ts.TypeChecker,
  ) {}

  of(property: ts.Symbol): ts.Declaration[] {
    if (!this.known.has(property)) {
      const found = new Set([property]);
      for (const each of found) for (const earlier of this.madeFrom(each)) found.add(earlier);
      this.known.set(property, [...new Set([...found].flatMap(({ declarations = [] }) => declarations))]);
    }
    return this.known.get(property)!;
  }

  private madeFrom(property: ts.Symbol): ts.Symbol[] {
    const links = (property as { links?: Links }).links ?? {};
    const { target, leftSpread, rightSpread, containingType, mappedType, keyType } = links;
    const keys = keyType ? literalsOf([keyType]) : [];
    return [
      ...[target, leftSpread, rightSpread].filter((each) => each !== undefined),
      ...this.named(containingType?.types ?? [], property.name),
      ...(mappedType ? (keys.length > 0 ? keys : [property.name]).flatMap((key) => this.columns(mappedType, key)) : []),
      ...(property.declarations ?? []).flatMap((node) => this.redeclared(node, property.name)),
    ];
  }

  private named(types: readonly ts.Type[], name: string): ts.Symbol[] {
    const { Object: ObjectType, Intersection } = this.ts.TypeFlags;
    return types
      .flatMap(unionParts)
      .flatMap((type) => (type.flags & (ObjectType | Intersection) && type.getProperty(name)) || []);
  }

  private typesUnder(types: readonly ts.Type[], names: readonly string[]): ts.Type[] {
    return names.flatMap((name) => this.named(types, name)).map((symbol) => this.checker.getTypeOfSymbol(symbol));
  }

  /** The properties that a mapped type's arguments have under a key. */
  private columns({ mapper, declaration }: MappedType, key: string): ts.Symbol[] {
    const given = typeArguments(mapper);
    const direct = this.named([...given, ...this.typesUnder(given, COLUMN_HOLDERS)], key);
    const selected = direct.flatMap(({ declarations = [] }) => declarations.flatMap((node) => this.selectedBy(node)));
    if (!declaration?.getSourceFile().fileName.includes("/node_modules/kysely/")) return [...direct, ...selected];
    // Kysely is given the whole database, and the names of the query's tables.
    const [, table, column = key] = SELECTED_COLUMN.exec(key) ?? [];
    return [...direct, ...this.named(this.typesUnder(given, table ? [table] : literalsOf(given)), column)];
  }

  /** The column that an entry of a selection names, as in `select({ mail: users.email })`. */
  private selectedBy(node: ts.Declaration): ts.Symbol[] {
    const { ts, checker } = this;
    if (ts.isShorthandPropertyAssignment(node)) return this.heldBy(checker.getShorthandAssignmentValueSymbol(node));
    const value = ts.isPropertyAssignment(node) ? unwrap(ts, node.initializer) : undefined;
    if (value && ts.isIdentifier(value)) return this.heldBy(checker.getSymbolAtLocation(value));
    return value ? this.readBy(value) : [];
  }

  /** The property that a variable was made from, as in `const { email } = users` or `const mail = users.email`. */
  private heldBy(variable: ts.Symbol | undefined): ts.Symbol[] {
    const { ts, checker } = this;
    const node = variable?.valueDeclaration;
    if (node && ts.isVariableDeclaration(node) && node.initializer) return this.readBy(unwrap(ts, node.initializer));
    if (!node || !ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return [];
    return this.named([checker.getTypeAtLocation(node.parent)], nameText(ts, node.propertyName ?? node.name) ?? "");
  }

  private readBy(value: ts.Expression): ts.Symbol[] {
    return this.ts.isPropertyAccessExpression(value) ? [this.checker.getSymbolAtLocation(value) ?? []].flat() : [];
  }

  /** The members that a declaration replaces: after `extends` or `implements`, or after a spread in a literal. */
  private redeclared(node: ts.Declaration, name: string): ts.Symbol[] {
    const { ts, checker } = this;
    const owner = ts.isParameter(node) ? node.parent.parent : node.parent;
    const bases = this.basesOf(owner).filter(({ pos }) => pos < node.pos);
    return this.named(
      bases.map((base) => checker.getTypeAtLocation(base)),
      name,
    );
  }

  private basesOf(owner: ts.Node): ts.Node[] {
    const { ts } = this;
    if (ts.isObjectLiteralExpression(owner))
      return owner.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
    const clauses = ts.isInterfaceDeclaration(owner) || ts.isClassLike(owner) ? owner.heritageClauses : undefined;
    return (clauses ?? []).flatMap(({ types }) => types);
  }
}
