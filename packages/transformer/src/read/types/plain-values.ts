/**
 * Describes the marked plain types that can be reached from a checker type. Members that lead to no marked type are
 * left out.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { addTo, cached } from "../../model/collections.js";
import type { MarkerUse, PlainMember, PlainObject, PlainValue } from "../../model/source-model.js";
import { markedNodesOf, type MarkedNode, type MarkedNodes, type ValueNode } from "./marked-nodes.js";
import { marksOf } from "./marks.js";
import { MAX_NODES } from "./type-graph.js";

/**
 * Rewrites a marker that was written in another file, so that the functions it names can be reached from the file that
 * is being compiled.
 */
export type Relocate = (marker: MarkerUse, declaringFile: ts.SourceFile) => MarkerUse;

function valuesIn(node: MarkedNode): ValueNode[] {
  const { members, rest, uncopyable } = node.contents();
  return [...members.map(({ value }) => value), rest, uncopyable].filter((value) => value !== undefined);
}

interface Reachability {
  /** The types that are marked, or that lead to one. */
  reachingMarked: Set<MarkedNode>;
  unexplored: Set<MarkedNode>;
}

function explore(root: MarkedNode): Reachability {
  const holders = new Map<MarkedNode, MarkedNode[]>([[root, []]]);
  const reachability: Reachability = { reachingMarked: new Set(), unexplored: new Set() };
  let read = 0;
  // The map grows while it is read, nearest types first.
  for (const node of holders.keys()) {
    if (read++ >= MAX_NODES.plainType) {
      reachability.unexplored.add(node);
      reachability.reachingMarked.add(node);
      continue;
    }
    if (node.contents().marked) reachability.reachingMarked.add(node);
    for (const { secret, object } of valuesIn(node)) {
      if (secret) reachability.reachingMarked.add(node);
      if (object) addTo(holders, object, node);
    }
  }
  for (const node of reachability.reachingMarked)
    for (const holder of holders.get(node)!) reachability.reachingMarked.add(holder);
  return reachability;
}

/** Reads the plain types that one file uses. The same type always gives the same object. */
export class PlainValues {
  private readonly nodes: MarkedNodes;
  private readonly reachabilities = new Map<MarkedNode, Reachability>();
  private readonly objects = new Map<MarkedNode, PlainObject>();

  constructor(
    ts: Compiler,
    program: ts.Program,
    private readonly relocate: Relocate = (marker) => marker,
  ) {
    this.nodes = markedNodesOf(marksOf(ts, program));
  }

  /** Not set if none of the types is or holds a marked type. */
  of(all: readonly ts.Type[]): PlainValue | undefined {
    const node = this.nodes.marks.files.size > 0 ? this.nodes.valueOf(all) : undefined;
    if (!node?.object) return node && { secret: node.secret };
    const { object } = node;
    const reachability = cached(this.reachabilities, object, () => explore(object));
    // Where a type is cut off depends on where the search began, so such a result is not shared.
    return this.value(node, reachability, reachability.unexplored.size > 0 ? new Map() : this.objects);
  }

  /** The markers of a property, for each declaration that it may come from. */
  markersOf(property: ts.Symbol): MarkerUse[][] {
    return this.nodes.marks.files.size > 0 ? this.relocated(this.nodes.markersOf(property)) : [[]];
  }

  private relocated(alternatives: readonly MarkerUse[][]): MarkerUse[][] {
    const { declaringFiles } = this.nodes;
    return alternatives.map((markers) =>
      markers.map((marker) =>
        declaringFiles.has(marker) ? this.relocate(marker, declaringFiles.get(marker)!) : marker,
      ),
    );
  }

  private value(
    node: ValueNode | undefined,
    reachability: Reachability,
    made: Map<MarkedNode, PlainObject>,
  ): PlainValue | undefined {
    if (node?.secret) return { secret: node.secret };
    if (!node?.object || !reachability.reachingMarked.has(node.object)) return undefined;
    if (reachability.unexplored.has(node.object)) return { unexplored: true };
    if (made.has(node.object)) return { object: made.get(node.object) };

    const { name, marked, members, rest, uncopyable } = node.object.contents();
    if (uncopyable?.secret ?? (uncopyable?.object && reachability.reachingMarked.has(uncopyable.object)))
      return { unexplored: true };
    const object: PlainObject = { name, marked, members: [], rest: undefined };
    made.set(node.object, object);
    object.members = members
      .map((each): PlainMember => {
        return { ...each, markers: this.relocated(each.markers), value: this.value(each.value, reachability, made) };
      })
      .filter(({ value }) => marked || value);
    object.rest = this.value(rest, reachability, made);
    return { object };
  }
}
