/** Which types are different in the declaration files, where marked classes have one more method than in source. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { DECLARED_METHOD } from "../../model/declarations.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { mayHoldMarkers } from "../prefilter.js";
import { hasModifier, nameText } from "../source.js";

/**
 * The children of a node that can affect the declaration file. A body or an initialiser does so only if a type is
 * inferred from it.
 */
export function declaredParts(ts: Compiler, node: ts.Node): ts.Node[] {
  const { type, body, initializer } = node as Partial<Record<"type" | "body" | "initializer", ts.Node>>;
  const parts: ts.Node[] = [];
  const typed = type !== undefined || ts.isConstructorDeclaration(node);
  node.forEachChild((child) => {
    if (!ts.isDecorator(child) && !(typed && (child === body || child === initializer))) parts.push(child);
  });
  return parts;
}

export class AugmentedTypes {
  readonly checker: ts.TypeChecker;
  private readonly marked = new Set<ts.Node>();
  /** Nodes that are known to lead to no marked class. */
  private readonly unaffected = new Set<ts.Node>();

  constructor(
    readonly ts: Compiler,
    private readonly program: ts.Program,
  ) {
    this.checker = program.getTypeChecker();
    for (const file of program.getSourceFiles()) {
      if (file.isDeclarationFile || !mayHoldMarkers(file.text)) continue;
      for (const node of markersInFileOf({ ts }, file).classes.keys())
        if (ts.isClassDeclaration(node)) this.marked.add(node);
    }
  }

  get none(): boolean {
    return this.marked.size === 0;
  }

  /** Whether a class is given the method: it is marked, and neither it nor a base declares one. */
  addsMethodTo(node: ts.Node): boolean {
    const { ts, checker } = this;
    if (!this.marked.has(node)) return false;
    const { members } = node as ts.ClassDeclaration;
    const isMethod = (member: ts.ClassElement): boolean =>
      nameText(ts, member.name) === DECLARED_METHOD && !hasModifier(ts, member, ts.ModifierFlags.Static);
    return (
      !members.some(isMethod) &&
      !this.basesOf(checker.getTypeAtLocation(node)).some((base) => base.getProperty(DECLARED_METHOD))
    );
  }

  /** Whether a type has the method from its class or from a base. */
  hasAddedMethod(type: ts.Type): boolean {
    if (type.isUnion()) return type.types.every((each) => this.hasAddedMethod(each));
    if (type.isIntersection()) return type.types.some((each) => this.hasAddedMethod(each));
    if (type.isTypeParameter())
      return this.hasAddedMethod(this.checker.getBaseConstraintOfType(type) ?? this.checker.getAnyType());
    const declared = (type as Partial<ts.TypeReference>).target ?? type;
    if (!declared.isClassOrInterface()) return false;
    return (
      declared.symbol.declarations!.some((node) => this.addsMethodTo(node)) ||
      this.basesOf(declared).some((base) => this.hasAddedMethod(base))
    );
  }

  basesOf(type: ts.Type): readonly ts.Type[] {
    const declared = (type as Partial<ts.TypeReference>).target ?? type;
    return declared.isClassOrInterface() ? this.checker.getBaseTypes(declared) : [];
  }

  /** Whether a node refers, directly or through other declarations, to a class that is given the method. */
  areReferencedBy(node: ts.Node): boolean {
    const visited = new Set<ts.Node>();
    if (this.search(node, (each) => this.addsMethodTo(each), visited, this.unaffected)) return true;
    for (const each of visited) this.unaffected.add(each);
    return false;
  }

  /**
   * Whether `test` holds for any part of a node, or of the project's declarations that it refers to directly or
   * indirectly.
   */
  search(
    root: ts.Node,
    test: (node: ts.Node) => boolean,
    visited: Set<ts.Node> = new Set(),
    skipped?: ReadonlySet<ts.Node>,
  ): boolean {
    visited.add(root);
    // A set's iterator also yields what is added on the way.
    for (const node of visited) {
      if (skipped?.has(node)) continue;
      if (test(node)) return true;
      const next = this.ts.isIdentifier(node)
        ? this.declarationsOf(node).filter((each) => this.isOwn(each))
        : declaredParts(this.ts, node);
      for (const each of next) visited.add(each);
    }
    return false;
  }

  declarationsOf(name: ts.Node): readonly ts.Declaration[] {
    const symbol = this.checker.getSymbolAtLocation(name);
    const aliased = symbol && symbol.flags & this.ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return aliased?.declarations ?? [];
  }

  private isOwn(node: ts.Node): boolean {
    const file = node.getSourceFile();
    return !this.program.isSourceFileDefaultLibrary(file) && !this.program.isSourceFileFromExternalLibrary(file);
  }
}
