/**
 * Traces a property of a type back to the declarations that it was made from.
 *
 * The checker keeps a property's declarations through `Pick`, `Partial` and a spread, but drops them in the mapped
 * types with which ORMs compute their rows. Such a mapped type still has the table among its type arguments.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import { linksOf, typeArguments, type MappedType } from "../compiler-internals.js";
import { nameText, unwrap } from "../source.js";
import { intersectionParts, unionParts } from "./constituents.js";

/** Where a type that describes a table or a schema keeps its columns: in Drizzle, in Prisma and in TypeBox. */
const COLUMN_HOLDERS = ["columns", "scalars", "properties"];

/** Kysely's `column`, `table.column` and `table.column as alias`. */
const SELECTED_COLUMN = /^(?:(.+)\.)?(.+?)(?: as .+)?$/;

/** The given symbols and all that can be reached from them. */
function closure(start: readonly ts.Symbol[], next: (symbol: ts.Symbol) => ts.Symbol[]): ts.Symbol[] {
  const found = new Set(start);
  for (const each of found) for (const earlier of next(each)) found.add(earlier);
  return [...found];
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
    return cached(this.known, property, () => {
      const symbols = closure([property], (each) => this.madeFrom(each));
      return [...new Set(symbols.flatMap(({ declarations = [] }) => declarations))];
    });
  }

  /**
   * The properties that were left out of a type to make room for this one, as in `Omit<User, "email"> & { email?: string }`
   * and in zod's `extend`.
   */
  replacedBy(property: ts.Symbol, owner: ts.Type): ts.Symbol[] {
    const replaced = new Set(this.omitted([owner], property.name));
    closure([property, ...replaced], (each) => {
      const omitted = this.omitted(this.joinedWith(each), each.name);
      for (const earlier of omitted) replaced.add(earlier);
      return [...omitted, ...this.madeFrom(each)];
    });
    return [...replaced];
  }

  /** The types that a property was added to: the bases of its declaration, or the intersection that it was mapped from. */
  private joinedWith(property: ts.Symbol): ts.Type[] {
    const intersections = typeArguments(linksOf(property).mappedType?.mapper).filter((type) => type.isIntersection());
    return [...intersections, ...(property.declarations ?? []).flatMap((node) => this.baseTypesOf(node))];
  }

  /** The properties of one name that the mapped types among these were given and have left out. */
  private omitted(types: readonly ts.Type[], name: string): ts.Symbol[] {
    const parts: MappedType[] = types.flatMap(unionParts).flatMap(intersectionParts);
    const lacking = parts.filter((part) => part.declaration && !part.getProperty(name));
    const given = lacking.flatMap(({ mapper }) => typeArguments(mapper));
    return this.named(given, name);
  }

  private madeFrom(property: ts.Symbol): ts.Symbol[] {
    const { target, leftSpread, rightSpread, containingType, mappedType, keyType } = linksOf(property);
    const keys = keyType ? literalsOf([keyType]) : [];
    return [
      ...[target, leftSpread, rightSpread].filter((each) => each !== undefined),
      ...this.named(containingType?.types ?? [], property.name),
      ...(mappedType ? (keys.length > 0 ? keys : [property.name]).flatMap((key) => this.columns(mappedType, key)) : []),
      ...(property.declarations ?? []).flatMap((node) => this.named(this.baseTypesOf(node), property.name)),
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
    const given = typeArguments(mapper).flatMap((type) => this.itemsOfTuple(type));
    const direct = this.named([...given, ...this.typesUnder(given, COLUMN_HOLDERS)], key);
    const selected = direct.flatMap(({ declarations = [] }) => declarations.flatMap((node) => this.selectedBy(node)));
    if (!declaration?.getSourceFile().fileName.includes("/node_modules/kysely/")) return [...direct, ...selected];
    // Kysely is given the whole database, and the names of the query's tables.
    const [, table, column = key] = SELECTED_COLUMN.exec(key) ?? [];
    return [...direct, ...this.named(this.typesUnder(given, table ? [table] : literalsOf(given)), column)];
  }

  private itemsOfTuple(type: ts.Type): readonly ts.Type[] {
    return this.checker.isTupleType(type) ? this.checker.getTypeArguments(type as ts.TypeReference) : [type];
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

  /**
   * The types whose members a declaration declares again: those after `extends` or `implements`, those spread before it
   * in a literal, and the one that its literal `satisfies`.
   */
  private baseTypesOf(node: ts.Declaration): ts.Type[] {
    const { ts, checker } = this;
    const owner = ts.isParameter(node) ? node.parent.parent : node.parent;
    const earlier = this.basesOf(owner).filter(({ pos }) => pos < node.pos);
    return [...earlier.map((base) => checker.getTypeAtLocation(base)), ...this.satisfiedBy(owner)];
  }

  /** The type that `satisfies` checks a literal against, whether the literal is its operand or is nested in that. */
  private satisfiedBy(owner: ts.Node): ts.Type[] {
    const { ts, checker } = this;
    if (!ts.isObjectLiteralExpression(owner)) return [];
    const nesting = [
      ts.isObjectLiteralExpression,
      ts.isPropertyAssignment,
      ts.isArrayLiteralExpression,
      ts.isParenthesizedExpression,
      ts.isAsExpression,
    ];
    const around = ts.findAncestor(owner, (node) => !nesting.some((is) => is(node)))!;
    return ts.isSatisfiesExpression(around) ? [checker.getContextualType(owner) ?? []].flat() : [];
  }

  private basesOf(owner: ts.Node): ts.Node[] {
    const { ts } = this;
    if (ts.isObjectLiteralExpression(owner))
      return owner.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
    const clauses = ts.isInterfaceDeclaration(owner) || ts.isClassLike(owner) ? owner.heritageClauses : undefined;
    return (clauses ?? []).flatMap(({ types }) => types);
  }
}
