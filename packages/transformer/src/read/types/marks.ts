/** An index of the tags and `Secret` types in one program, by the plain declarations that they mark. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import { CLASS_MARKER } from "../../model/marker-names.js";
import type { MarkerUse } from "../../model/source-model.js";
import { requireCheckerInternals } from "../compiler-internals.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { forEachNode, withWrappers } from "../source.js";
import { intersectionParts, unionParts } from "./constituents.js";
import { marksPlainTypes } from "./marking-files.js";
import { fieldOfInput } from "./prisma-client.js";
import { PropertySources } from "./property-sources.js";
import { secretMarker } from "./secret.js";
import { dataMembers, isPlainDeclaration, type PlainDeclaration } from "./tag-placement.js";

/** The folder of the installed package that a file belongs to, if it belongs to one. */
function packageNameOf({ fileName }: ts.SourceFile): string | undefined {
  return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+\//.exec(fileName)?.[0];
}

/** A program never changes, so nothing here goes stale. */
export class Marks {
  /** The files that mark a plain type. */
  readonly files: ReadonlySet<ts.SourceFile>;
  private readonly packages: ReadonlySet<string | undefined>;
  private readonly ruled = new Map<PlainDeclaration, Map<string, MarkerUse[]>>();
  private madeSources: PropertySources | undefined;
  private markedWhole: Set<ts.Node> | undefined;

  constructor(
    readonly ts: Compiler,
    readonly program: ts.Program,
  ) {
    const candidates = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
    this.files = new Set(candidates.filter((file) => marksPlainTypes(ts, file)));
    this.packages = new Set([...this.files].map(packageNameOf));
  }

  /** To make it, the compiler binds every file, which a build that has nothing to emit can do without. */
  get checker(): ts.TypeChecker {
    return this.program.getTypeChecker();
  }

  get sources(): PropertySources {
    requireCheckerInternals(this.ts);
    return (this.madeSources ??= new PropertySources(this.ts, this.checker));
  }

  /** Whether a declaration belongs to a library that marks nothing, and so has only the marked types it is given. */
  isForeign(node: ts.Node): boolean {
    const file = node.getSourceFile();
    const installed = packageNameOf(file);
    return installed === undefined ? this.program.isSourceFileDefaultLibrary(file) : !this.packages.has(installed);
  }

  /** The tags on a declaration. */
  tagsOn(node: ts.Node): MarkerUse[] {
    if (!this.files.has(node.getSourceFile())) return [];
    return markersInFileOf(this, node).onTypes.get(fieldOfInput(this.ts, node) ?? node) ?? [];
  }

  /** The marker of a `Secret` that a property replaces with another type, as a class may after `implements`. */
  inheritedSecret(property: ts.Symbol): MarkerUse | undefined {
    const { ts, checker } = this;
    if (secretMarker(ts, checker, [checker.getTypeOfSymbol(property)])) return undefined;
    const stated = this.sources.of(property).filter((node) => ts.isPropertySignature(node) && !this.isForeign(node));
    const types = stated.map((node) => checker.getTypeAtLocation(node));
    return secretMarker(ts, checker, types);
  }

  /** The members of a declaration that have a tag or are `Secret`, with their markers. */
  ruledMembers(declaration: PlainDeclaration): Map<string, MarkerUse[]> {
    const { ts, checker } = this;
    if (!this.ruled.has(declaration)) {
      const members = this.isForeign(declaration) ? [] : [...dataMembers(ts, declaration)];
      const ruled = members.map(([name, node]): [string, MarkerUse[]] => {
        const secret = secretMarker(ts, checker, [checker.getTypeAtLocation(node.name!)]);
        return [name, withSecret(this.tagsOn(node), secret)];
      });
      this.ruled.set(declaration, new Map(ruled.filter(([, markers]) => markers.length > 0)));
    }
    return this.ruled.get(declaration)!;
  }

  isMarked(declaration: PlainDeclaration): boolean {
    return this.isMarkedWhole(declaration) || this.ruledMembers(declaration).size > 0;
  }

  /** Whether `OptionsToString`, or a call of `protect`, marks a declaration. */
  isMarkedWhole(declaration: PlainDeclaration): boolean {
    this.markedWhole ??= new Set([...this.files].flatMap((file) => this.markedWholeBy(file)));
    return this.markedWhole.has(declaration);
  }

  private markedWholeBy(file: ts.SourceFile): PlainDeclaration[] {
    const { ts, checker } = this;
    const { onTypes, imports } = markersInFileOf(this, file);
    const tagged = [...onTypes].filter(([, markers]) => markers.some(({ name }) => name === CLASS_MARKER));
    const calls = [...imports.references]
      .flatMap(([reference, name]) => (name === "protect" ? withWrappers(ts, reference).parent : []))
      .filter(ts.isCallExpression);
    return [
      ...tagged.flatMap(([node]) => this.namedBy(node)),
      ...calls.flatMap((call) => this.ownOriginsOf(checker.getTypeAtLocation(call))),
    ];
  }

  /** The origins of each alternative of a type, less those in a library. */
  private ownOriginsOf(type: ts.Type): PlainDeclaration[] {
    const parts = unionParts(type);
    return parts.flatMap((part) => this.originsOf(part)).filter((each) => !this.isForeign(each));
  }

  /** The declarations that an object type takes its members from. */
  originsOf(type: ts.Type): PlainDeclaration[] {
    const own = intersectionParts(type).flatMap((part) => part.symbol?.declarations ?? []);
    const holders = type.getProperties().flatMap((each) => this.sources.of(each).map(({ parent }) => parent));
    return [...new Set([...own, ...holders])].filter((node) => isPlainDeclaration(this.ts, node));
  }

  /** The declarations that `OptionsToString` marks from an interface, an alias or a variable. */
  namedBy(node: ts.Node): PlainDeclaration[] {
    const { ts, checker } = this;
    if (isPlainDeclaration(ts, node)) return [node];
    const written: PlainDeclaration[] = [];
    forEachNode(node, (each) => void (isPlainDeclaration(ts, each) && written.push(each)));
    const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0]! : (node as ts.NamedDeclaration);
    const type = named.name && checker.getTypeAtLocation(named.name);
    return [...written, ...(type ? this.ownOriginsOf(type) : [])];
  }
}

const HIDES_NOTHING = /^Output(?:Plain|Display|FormatToString|FormatProvider|Properties)$/;

export function hidesValue({ name }: Pick<MarkerUse, "name">): boolean {
  return !HIDES_NOTHING.test(name);
}

/**
 * Adds the marker of a `Secret` to a member's own. A marker that hides is kept instead, since it says how to hide the
 * value. One that would show it is dropped.
 */
export function withSecret(markers: readonly MarkerUse[], secret: MarkerUse | undefined): MarkerUse[] {
  if (!secret || markers.some(hidesValue)) return [...markers];
  return [...markers.filter(({ name }) => name !== "OutputPlain" && name !== "OutputProperties"), secret];
}

const byProgram = new WeakMap<ts.Program, Marks>();

export function marksOf(ts: Compiler, program: ts.Program): Marks {
  return cached(byProgram, program, () => new Marks(ts, program));
}
