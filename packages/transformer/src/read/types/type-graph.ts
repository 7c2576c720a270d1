/**
 * The object types of a program as one graph, which is read only as far as someone looks. A printer, a class's declared
 * types and the marked plain types are each a view of it.
 */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { addTo, cached } from "../../model/collections.js";
import type { Hint } from "../../model/source-model.js";
import { hintOfTypes, isCallable } from "./type-parts.js";

export interface Property {
  owner: ts.Type;
  symbol: ts.Symbol;
}

/** A member that holds data. */
export interface TypeMember {
  name: string;
  /** One for each alternative that has it. */
  properties: Property[];
  symbols: ts.Symbol[];
  /** The types of its value, which lead to further nodes. */
  types: ts.Type[];
  hint: Hint;
  optional: boolean;
}

/** The object types that one value may have, taken together. */
export interface TypeNode {
  alternatives: readonly ts.Type[];
  readonly members: readonly TypeMember[];
}

/**
 * How many nodes each view reads for one value, since a generic type can expand for ever. What lies beyond is hidden. A
 * printer has the lowest limit, because it emits code for every node.
 */
export const MAX_NODES = { printer: 200, plainType: 500, declaredType: 1000 };

export class TypeGraph {
  private readonly ids = new Map<ts.Type, number>();
  private readonly nodes = new Map<string, TypeNode>();

  constructor(
    private readonly ts: Compiler,
    private readonly checker: ts.TypeChecker,
  ) {}

  /** The same for the same types, in whatever order they are listed. */
  keyOf(types: readonly ts.Type[]): string {
    return [...new Set(types)]
      .map((type) => cached(this.ids, type, () => this.ids.size))
      .sort()
      .join();
  }

  nodeOf(alternatives: readonly ts.Type[]): TypeNode {
    // Members are listed in the order of the alternatives, which the output must keep whatever was read first.
    const key = alternatives.map((type) => this.keyOf([type])).join();
    return cached(this.nodes, key, () => {
      let members: TypeMember[] | undefined;
      const read = (): TypeMember[] => (members ??= this.membersOf(alternatives));
      return {
        alternatives,
        get members() {
          return read();
        },
      };
    });
  }

  /** Those under a symbol or a `#private` name are left out. */
  private membersOf(alternatives: readonly ts.Type[]): TypeMember[] {
    const { ts, checker } = this;
    const byName = new Map<string, Property[]>();
    for (const owner of alternatives) {
      for (const symbol of owner.getProperties()) {
        if (!/^__[@#]/.test(symbol.escapedName as string)) addTo(byName, symbol.name, { owner, symbol });
      }
    }
    return [...byName].flatMap(([name, properties]): TypeMember[] => {
      const symbols = properties.map(({ symbol }) => symbol);
      if (symbols.every(({ flags }) => flags & ts.SymbolFlags.Method)) return [];
      const types = symbols.map((symbol) => checker.getTypeOfSymbol(symbol));
      const optional =
        properties.length < alternatives.length || symbols.some(({ flags }) => flags & ts.SymbolFlags.Optional);
      return types.every(isCallable)
        ? []
        : [{ name, properties, symbols, types, hint: hintOfTypes(ts, types), optional }];
    });
  }
}

const graphs = new WeakMap<ts.Program, TypeGraph>();

export function typeGraphOf(ts: Compiler, program: ts.Program): TypeGraph {
  return cached(graphs, program, () => new TypeGraph(ts, program.getTypeChecker()));
}
