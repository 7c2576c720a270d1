/**
 * Finds the marked classes that have rules for a type's members, whether they are in source or in a compiled package.
 */
import { existsSync } from "node:fs";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import type { Ancestor, Hierarchy } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { nameText } from "../source.js";
import { intersectionParts } from "../types/constituents.js";
import { CompiledClasses, scriptBeside } from "./compiled-classes.js";
import { readOwnClass } from "./own-class.js";

export function baseExpression(
  ts: Compiler,
  node: ts.ClassLikeDeclaration,
): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

/** The type that a class extends, with its type arguments. */
export function baseTypeOf(ts: Compiler, types: Types, node: ts.ClassLikeDeclaration): ts.Type | undefined {
  const expression = baseExpression(ts, node);
  return expression && types.checker.getTypeAtLocation(types.inProgram(expression));
}

/** The classes that declare a property. `Partial`, `Pick` and their like keep track of them. */
export function declaringClasses(ts: Compiler, property: ts.Symbol): ts.ClassLikeDeclaration[] {
  return (property.declarations ?? []).flatMap((node) => {
    const inConstructor = ts.isParameter(node) || ts.isExpression(node);
    const owner = inConstructor ? ts.findAncestor(node, ts.isClassLike) : node.parent;
    return owner && ts.isClassLike(owner) ? owner : [];
  });
}

/** A type's own class, or else those that it takes members from, as a mixin or a mapped type does. */
export function classesOf(ts: Compiler, type: ts.Type): ts.ClassLikeDeclaration[] {
  const own = type.symbol?.declarations?.find(ts.isClassLike);
  if (own) return [own];
  if (type.isIntersection()) return type.types.flatMap((part) => classesOf(ts, part));
  return [...new Set(type.getProperties().flatMap((property) => declaringClasses(ts, property)))];
}

interface Found {
  hierarchy: Hierarchy | undefined;
  /** The files that it was read from. */
  files: string[];
}

/** Caches the class hierarchies of one program. A program is immutable, so nothing here goes stale. */
class Hierarchies {
  readonly compiled: CompiledClasses;
  private readonly known = new Map<ts.Node, Found>();
  private readonly own = new Map<ts.Node, { ancestors: Ancestor[]; files: string[] }>();

  constructor(
    private readonly ts: Compiler,
    private readonly program: ts.Program,
  ) {
    this.compiled = new CompiledClasses(ts);
  }

  of(node: ts.ClassLikeDeclaration): Found {
    return cached(this.known, node, () => this.trace(node));
  }

  private trace(start: ts.ClassLikeDeclaration): Found {
    const { ts, program } = this;
    const classes = new Set([start]);
    for (const node of classes) {
      const base = baseExpression(ts, node);
      for (const each of base ? classesOf(ts, program.getTypeChecker().getTypeAtLocation(base)) : []) classes.add(each);
    }
    const read = [...classes].map((node) => cached(this.own, node, () => this.read(node)));
    const ancestors = read.flatMap((each) => each.ancestors);
    const marked = ancestors.some((ancestor) => ancestor.kind !== "source" || ancestor.marked);
    return { hierarchy: marked ? ancestors : undefined, files: read.flatMap((each) => each.files) };
  }

  private read(node: ts.ClassLikeDeclaration): { ancestors: Ancestor[]; files: string[] } {
    const { ts, compiled } = this;
    const file = node.getSourceFile();
    if (file.isDeclarationFile && !compiled.mayBeIn(file)) return { ancestors: [], files: [] };
    const found = markersInFileOf({ ts }, node);
    const marked = found.classes.has(node);
    if (!file.isDeclarationFile)
      return { ancestors: [{ kind: "source", marked, model: readOwnClass(ts, node, found) }], files: [file.fileName] };

    const classes = compiled.find(node);
    const files = [
      file.fileName,
      ...[scriptBeside(file.fileName)].filter(existsSync),
      ...classes.map(({ fileName }) => fileName),
    ];
    if (classes.length > 0) return { ancestors: classes.map(({ rules }) => ({ kind: "compiled", rules })), files };
    const generated = marked || node.members.some(({ name }) => nameText(ts, name) === "optionsToString");
    return { ancestors: generated ? [{ kind: "unknown" }] : [], files };
  }
}

const byProgram = new WeakMap<ts.Program, Hierarchies>();

function hierarchiesIn(ts: Compiler, { program }: Types): Hierarchies {
  return cached(byProgram, program, () => new Hierarchies(ts, program));
}

/** The hierarchy of each of the classes that is marked or has a marked base. */
export function hierarchiesOf(ts: Compiler, types: Types, classes: readonly ts.ClassLikeDeclaration[]): Hierarchy[] {
  return [...new Set(classes)].flatMap((node) => {
    const { hierarchy, files } = hierarchiesIn(ts, types).of(node);
    for (const fileName of files) types.dependOnFile(fileName);
    return hierarchy ? [hierarchy] : [];
  });
}

/** The hierarchies of the marked classes that have a rule for one property of a type. */
export function hierarchiesOfMember(ts: Compiler, types: Types, type: ts.Type, property: ts.Symbol): Hierarchy[] {
  const whole = intersectionParts(type).filter((part) => part.getProperty(property.name));
  const classes = whole.flatMap((part) => part.symbol?.declarations?.filter(ts.isClassLike) ?? []);
  return hierarchiesOf(ts, types, classes.length > 0 ? classes : declaringClasses(ts, property));
}

/** Whether a type belongs to a library that cannot name a marked class, unless it is handed one. */
export function isUnrelatedLibrary(ts: Compiler, types: Types, type: ts.Type): boolean {
  const declarations = type.symbol?.declarations ?? [];
  const { compiled } = hierarchiesIn(ts, types);
  const unrelated = (file: ts.SourceFile): boolean =>
    file.isDeclarationFile && file.fileName.includes("/node_modules/") && !compiled.mayBeIn(file);
  return declarations.length > 0 && declarations.every((node) => unrelated(node.getSourceFile()));
}
