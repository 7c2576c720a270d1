/** Recognises `Secret` and its aliases without a checker. An alias from another file is known by its name. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import { cached } from "../../model/collections.js";
import type { SecretAliases } from "../../model/mark-index.js";
import type { MarkerUse } from "../../model/source-model.js";
import { originalName } from "../module-uses.js";
import { lookUpName } from "../scope.js";
import { forEachDescendant, nameText, type Source } from "../source.js";
import { maskMarker, secretReferences } from "../types/secret.js";

type Format = SecretAliases[string];

/** The nearest member, variable, parameter or alias whose type or value holds a node. */
export function holderOf(ts: Compiler, node: ts.Node): ts.NamedDeclaration | undefined {
  const holders = [ts.isTypeElement, ts.isClassElement, ts.isObjectLiteralElement, ts.isVariableDeclaration];
  const found = ts.findAncestor(node.parent, (each) => {
    if ([...holders, ts.isParameter, ts.isTypeAliasDeclaration].some((is) => is(each))) return true;
    return ts.isStatement(each) || ts.isFunctionLike(each) ? "quit" : false;
  });
  return found as ts.NamedDeclaration | undefined;
}

export class SecretSyntax {
  private readonly byHolder = new Map<ts.Node, Format>();
  private readonly direct: ReadonlySet<ts.Node>;

  constructor(
    private readonly source: Source,
    private readonly aliases: SecretAliases,
  ) {
    const { ts, file } = source;
    this.direct = new Set(secretReferences(source));
    if (this.direct.size === 0 && !mayNameAlias(file.text, aliases)) return;
    const references: ts.TypeReferenceNode[] = [];
    forEachDescendant(file, (node) => void (ts.isTypeReferenceNode(node) && references.push(node)));
    // An alias may be declared after another that names it.
    for (let known = -1; known < this.byHolder.size;) {
      known = this.byHolder.size;
      for (const reference of references) this.add(reference);
    }
  }

  /** Each declaration that is typed as a `Secret`. */
  get holders(): ts.NamedDeclaration[] {
    return [...this.byHolder.keys()] as ts.NamedDeclaration[];
  }

  markerOf(declaration: ts.Node): MarkerUse | undefined {
    return this.byHolder.has(declaration) ? maskMarker(this.byHolder.get(declaration) ?? undefined) : undefined;
  }

  /** The names under which other files can import `Secret` or an alias of it from this one. */
  declaredAliases(): SecretAliases {
    const { ts, file } = this.source;
    const own = this.holders.filter(ts.isTypeAliasDeclaration).map((node) => [node.name.text, this.byHolder.get(node)]);
    const exported = file.statements.filter(ts.isExportDeclaration).flatMap((statement) => this.exportedBy(statement));
    return Object.fromEntries([...own, ...exported]);
  }

  private exportedBy({ exportClause: clause, moduleSpecifier }: ts.ExportDeclaration): [string, Format][] {
    const { ts } = this.source;
    const isRuntime = nameText(ts, moduleSpecifier) === RUNTIME_MODULE;
    if (!clause || !ts.isNamedExports(clause)) return isRuntime ? [["Secret", null]] : [];
    return clause.elements.flatMap((element): [string, Format][] => {
      const name = originalName(this.source, element);
      const format = moduleSpecifier ? this.formatOfExport(name, isRuntime) : this.formatOfName(name, element);
      return format === undefined ? [] : [[element.name.text, format]];
    });
  }

  private add(reference: ts.TypeReferenceNode): void {
    const { ts } = this.source;
    const { typeName, typeArguments: [, written] = [] } = reference;
    const named = ts.isQualifiedName(typeName)
      ? this.formatOfExport(typeName.right.text, this.direct.has(reference))
      : this.formatOfName(typeName.text, reference);
    const holder = named === undefined ? undefined : holderOf(ts, reference);
    if (!holder) return;
    const stated = written && ts.isLiteralTypeNode(written) ? nameText(ts, written.literal) : undefined;
    const format = this.direct.has(reference) || reference.typeName.getText() === "Secret" ? (stated ?? null) : named!;
    this.byHolder.set(holder, !this.byHolder.has(holder) || this.byHolder.get(holder) === format ? format : null);
  }

  private formatOfExport(name: string, isRuntime: boolean): Format | undefined {
    if (isRuntime && name === "Secret") return null;
    return Object.hasOwn(this.aliases, name) ? this.aliases[name] : undefined;
  }

  private formatOfName(name: string, from: ts.Node): Format | undefined {
    const { ts } = this.source;
    const declaration = lookUpName(ts, name, from);
    if (!declaration) return this.formatOfExport(name, false);
    if (ts.isImportSpecifier(declaration)) {
      const isRuntime = nameText(ts, declaration.parent.parent.parent.moduleSpecifier) === RUNTIME_MODULE;
      return this.formatOfExport(originalName(this.source, declaration), isRuntime);
    }
    // A schema and its type often share a name, and the value is the one that a scope keeps.
    const isAlias = (node: ts.Node): boolean => ts.isTypeAliasDeclaration(node) && node.name.text === name;
    const alias = [...this.byHolder.keys()].find(isAlias);
    return alias && this.byHolder.get(alias);
  }
}

export function mayNameAlias(text: string, aliases: SecretAliases): boolean {
  return Object.keys(aliases).some((name) => text.includes(name));
}

const byFile = new WeakMap<ts.SourceFile, WeakMap<SecretAliases, SecretSyntax>>();

export function secretsInFileOf(ts: Compiler, node: ts.Node, aliases: SecretAliases): SecretSyntax {
  const file = node.getSourceFile();
  const known = cached(byFile, file, () => new WeakMap());
  return cached(known, aliases, () => new SecretSyntax({ ts, file, report: () => undefined }, aliases));
}
