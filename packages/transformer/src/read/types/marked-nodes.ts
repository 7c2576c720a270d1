/** The plain types' view of a type: its members' markers, and the types that may lead to more of them. */
import type * as ts from "typescript";
import { cached } from "../../model/collections.js";
import type { MarkerUse, PlainMember } from "../../model/source-model.js";
import { baseExpression, classesOf, hierarchiesOf } from "../classes/hierarchy.js";
import { Types } from "../lazy-types.js";
import { withSecret, type Marks } from "./marks.js";
import { secretMarker } from "./secret.js";
import { plainTypeName } from "./tag-placement.js";
import { typeGraphOf, type Property, type TypeGraph, type TypeMember } from "./type-graph.js";
import { splitTypes } from "./type-parts.js";

/** A value's types, sorted by what they mean for masking. */
export interface ValueNode {
  secret: MarkerUse | undefined;
  object: MarkedNode | undefined;
}

export interface MemberNode extends Omit<PlainMember, "value"> {
  value: ValueNode | undefined;
}

export interface TypeContents {
  name: string;
  marked: boolean;
  members: MemberNode[];
  rest: ValueNode | undefined;
  /** What a copy cannot mask: the keys of a map, which must stay distinct, and the items of an iterator. */
  uncopyable: ValueNode | undefined;
}

/** The object types of one value, taken together. The contents are read when they are first asked for. */
export interface MarkedNode {
  contents(): TypeContents;
}

/** How deep a library's type arguments are searched for a type of the project's. */
const MAX_ARGUMENT_DEPTH = 6;

/** The console shows the items that these have left. Before TypeScript 5.6, both had the last name. */
const ITERATORS = ["MapIterator", "SetIterator", "IterableIterator"];

type Placed = [name: string, declaration: ts.Node | undefined, TypeMember];

/** The order of a mapped type's properties depends on what the checker saw first, and the output must not. */
function compareMembers([a, first]: Placed, [b, second]: Placed): number {
  const [one, other] = [first?.getSourceFile().fileName ?? "", second?.getSourceFile().fileName ?? ""];
  if (one !== other) return one < other ? -1 : 1;
  return (first?.pos ?? 0) - (second?.pos ?? 0) || (a < b ? -1 : 1);
}

export class MarkedNodes {
  /** The file that each marker was written in. */
  readonly declaringFiles = new Map<MarkerUse, ts.SourceFile>();
  private readonly nodes = new Map<string, MarkedNode>();
  private readonly types: Types;

  constructor(readonly marks: Marks) {
    this.types = new Types(marks.program.getSourceFiles()[0]!, () => marks.program);
  }

  private get graph(): TypeGraph {
    return typeGraphOf(this.marks.ts, this.marks.program);
  }

  valueOf(all: readonly ts.Type[]): ValueNode | undefined {
    const { ts, checker } = this.marks;
    const secret = secretMarker(ts, checker, all);
    if (secret) return { secret, object: undefined };
    const parts = splitTypes(ts, this.types, all);
    const records = parts.builtIns.filter((type) => this.isRecord(type));
    const objects = [...parts.objects, ...records].filter((type) => this.mayBeMarked(type));
    const iterators = parts.builtIns.filter(({ symbol }) => ITERATORS.includes(symbol.name));
    const uncopyable = [...parts.keys, ...iterators.flatMap((type) => (type as ts.TypeReference).typeArguments ?? [])];
    const entries = [
      ...parts.entries,
      ...objects.flatMap((type) => checker.getIndexInfosOfType(type).map((i) => i.type)),
    ];
    if (objects.length + entries.length + uncopyable.length === 0) return undefined;
    const key = [objects, entries, uncopyable].map((types) => this.graph.keyOf(types)).join("/");
    if (!this.nodes.has(key)) {
      let contents: TypeContents | undefined;
      this.nodes.set(key, {
        contents: () => (contents ??= { ...this.read(objects, entries), uncopyable: this.valueOf(uncopyable) }),
      });
    }
    return { secret, object: this.nodes.get(key) };
  }

  /** The markers of one alternative's property, for each declaration that it may come from. */
  markersOf(symbol: ts.Symbol): MarkerUse[][] {
    const { ts, checker, sources } = this.marks;
    const secret = secretMarker(ts, checker, [checker.getTypeOfSymbol(symbol)]) ?? this.marks.inheritedSecret(symbol);
    const tagged = sources.of(symbol).map((node) => this.recordDeclaringFile(this.marks.tagsOn(node), node));
    const stated = tagged.filter((markers) => markers.length > 0);
    return (stated.length > 0 ? stated : [[]]).map((markers) => withSecret(markers, secret));
  }

  /**
   * A member with no marker of its own takes those of the members that it replaces. It may hold something else than
   * they did, so the alternative with no marker stays, and nothing is revealed in it.
   */
  private markersWithReplaced({ symbol, owner }: Property): MarkerUse[][] {
    const own = this.markersOf(symbol);
    if (own.flat().length > 0) return own;
    const replaced = this.marks.sources.replacedBy(symbol, owner).flatMap((each) => this.markersOf(each));
    return [...own, ...replaced.filter((markers) => markers.length > 0)];
  }

  /** Whether a type of the standard library only describes data, as the results of `Promise.allSettled` do. */
  private isRecord(type: ts.Type): boolean {
    const { Value, Method } = this.marks.ts.SymbolFlags;
    return !(type.symbol.flags & Value) && !type.getProperties().some(({ flags }) => flags & Method);
  }

  private recordDeclaringFile(markers: MarkerUse[], node: ts.Node): MarkerUse[] {
    for (const marker of markers) this.declaringFiles.set(marker, node.getSourceFile());
    return markers;
  }

  private mayBeMarked(type: ts.Type): boolean {
    return !this.hasOwnRules(type) && this.involvesProject(type, MAX_ARGUMENT_DEPTH);
  }

  /** An instance of a class with markers prints by the rules that it carries, which know nothing of type arguments. */
  private hasOwnRules(type: ts.Type): boolean {
    const { ts } = this.marks;
    const own = type.symbol?.declarations?.find(ts.isClassLike);
    if (!own || own.typeParameters || baseExpression(ts, own)?.typeArguments) return false;
    return hierarchiesOf(ts, this.types, classesOf(ts, type))
      .flat()
      .some(
        (each) =>
          each.kind !== "source" || [each.model, ...each.model.members].some(({ markers }) => markers.length > 0),
      );
  }

  /** False for a library's class or interface, such as a socket, unless it was given one of the project's types. */
  private involvesProject(type: ts.Type, depth: number): boolean {
    const { marks } = this;
    const { ts, checker } = marks;
    if (type.isUnionOrIntersection()) return type.types.some((part) => this.involvesProject(part, depth));
    if (!(type.flags & ts.TypeFlags.Object)) return (type.flags & ts.TypeFlags.Instantiable) !== 0;
    const { objectFlags } = type as ts.ObjectType;
    if (objectFlags & (ts.ObjectFlags.Mapped | ts.ObjectFlags.Instantiated)) return true;
    if (!(type.symbol?.declarations?.every((node) => marks.isForeign(node)) ?? checker.isTupleType(type))) return true;
    const given = objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type as ts.TypeReference) : [];
    // The last argument of a class or an interface is its own `this`.
    return given.some(
      (each) =>
        !(each.flags & ts.TypeFlags.TypeParameter && each.symbol === type.symbol) &&
        (depth === 0 || this.involvesProject(each, depth - 1)),
    );
  }

  private member({ name, properties, types, hint, optional }: TypeMember): MemberNode {
    const markers = properties.flatMap((property) => this.markersWithReplaced(property));
    return { name, markers, hint, optional, absent: false, value: this.valueOf(types) };
  }

  private read(objects: readonly ts.Type[], entries: readonly ts.Type[]): Omit<TypeContents, "uncopyable"> {
    const { marks } = this;
    const declared = this.graph
      .nodeOf(objects)
      .members.map((member): Placed => [member.name, marks.sources.of(member.symbols[0]!).at(-1), member])
      .sort(compareMembers)
      .map(([, , member]) => this.member(member));
    // The members of an object literal's own type were all read above, so only a marker on the whole literal can add
    // anything.
    const isRead = (origin: ts.Node): boolean => objects.some(({ symbol }) => symbol?.valueDeclaration === origin);
    const origins = [...new Set(objects.flatMap((type) => marks.originsOf(type)))].filter((origin) =>
      isRead(origin) ? marks.isMarkedWhole(origin) : marks.isMarked(origin),
    );
    const absent = new Map<string, MemberNode>();
    for (const origin of origins) {
      for (const [name, markers] of marks.ruledMembers(origin)) {
        if (objects.some((type) => type.getProperty(name))) continue;
        // An undeclared key may hold anything, so nothing is revealed in it.
        const known = absent.get(name)?.markers ?? [[]];
        const all = [...known, this.recordDeclaringFile(markers, origin)];
        absent.set(name, { name, markers: all, hint: undefined, optional: true, absent: true, value: undefined });
      }
    }
    const named = origins[0] ?? objects[0]?.symbol?.declarations?.[0];
    return {
      name: named ? plainTypeName(marks.ts, named) : "Record",
      marked: origins.length > 0 || declared.some(({ markers }) => markers.flat().length > 0),
      members: [...declared, ...[...absent.keys()].sort().map((name) => absent.get(name)!)],
      rest: entries.length > 0 ? this.valueOf(entries) : undefined,
    };
  }
}

const byMarks = new WeakMap<Marks, MarkedNodes>();

export function markedNodesOf(marks: Marks): MarkedNodes {
  return cached(byMarks, marks, () => new MarkedNodes(marks));
}
