/**
 * Finds the re-exports of functions that take the project's policy. Each must be replaced by a function that has the
 * policy bound to it.
 */
import type * as ts from "typescript";
import { RUNTIME_MODULE } from "../../model/code.js";
import type { PolicyModel } from "../../model/file-model.js";
import { POLICY_CONSUMERS, takesPolicy, type PolicyConsumer } from "../../model/policy-consumers.js";
import type { Types } from "../lazy-types.js";
import { originalName } from "../module-uses.js";
import { lookUpName } from "../scope.js";
import { hasModifier, spanOf, type Source } from "../source.js";

export interface Exported extends PolicyConsumer {
  /** Unset for `export *`. */
  by?: ts.ExportSpecifier | ts.NamespaceExport;
}

/** Whether the file has its own export of a name, which takes precedence over the same name from `export *`. */
function exportsItself({ ts, file }: Source, name: string): boolean {
  const declaration = lookUpName(ts, name, file) as ts.Declaration | undefined;
  if (declaration && hasModifier(ts, declaration, ts.ModifierFlags.Export)) {
    if (!hasModifier(ts, declaration, ts.ModifierFlags.Default)) return true;
  }
  return file.statements
    .filter(ts.isExportDeclaration)
    .some(({ exportClause: clause }) =>
      clause && ts.isNamedExports(clause)
        ? clause.elements.some((each) => each.name.text === name)
        : clause?.name.text === name,
    );
}

export function reExportedBy(source: Source, statement: ts.Node, module: string): Exported[] {
  const { ts } = source;
  if (!ts.isExportDeclaration(statement) || statement.isTypeOnly) return [];
  const clause = statement.exportClause;
  if (!clause) {
    const names = [...POLICY_CONSUMERS.get(module)!.keys()];
    return names.filter((name) => !exportsItself(source, name)).map((name) => ({ module, name }));
  }
  if (ts.isNamespaceExport(clause)) return [{ module, name: undefined, by: clause }];
  return clause.elements.map((by) => ({ module, name: originalName(source, by), by })).filter(takesPolicy);
}

/**
 * Whether a specifier exports only a type. The compiler does not elide types from an export statement that a
 * transformer has changed, so we have to remove them ourselves.
 */
function exportsType({ ts, file }: Source, types: Types, specifier: ts.ExportSpecifier): boolean {
  if (ts.isTypeOnlyExportDeclaration(specifier)) return true;
  const { text } = specifier.propertyName ?? specifier.name;
  // Markers cannot be re-exported, and the runtime's other values are functions.
  if (specifier.parent.parent.moduleSpecifier) return /^[A-Z]/.test(text);
  const declaration = lookUpName(ts, text, file);
  if (declaration && ts.isTypeOnlyImportDeclaration(declaration)) return true;
  if (types.isOptional) {
    const found = types.declarations.of(specifier.propertyName ?? specifier.name);
    const isOurs = ts
      .findAncestor(declaration, ts.isImportDeclaration)
      ?.moduleSpecifier.getText()
      .includes(RUNTIME_MODULE);
    return isOurs
      ? /^[A-Z]/.test(text)
      : !!found && (ts.isInterfaceDeclaration(found) || ts.isTypeAliasDeclaration(found));
  }
  const { checker } = types;
  const alias = checker.getSymbolAtLocation(types.inProgram(specifier).name);
  return alias !== undefined && (checker.getAliasedSymbol(alias).flags & ts.SymbolFlags.Value) === 0;
}

export function readPolicyExports(
  source: Source,
  types: Types,
  all: Exported[],
): Pick<PolicyModel, "exports" | "replacedExports"> {
  const { ts, file } = source;
  const exported = all.filter(({ by }) => !by || !ts.isTypeOnlyExportDeclaration(by));
  const replaced = new Set<ts.Node>(
    exported.flatMap(({ by }) => (by && ts.isNamespaceExport(by) ? by.parent : (by ?? []))),
  );
  for (const specifier of [...replaced].filter(ts.isExportSpecifier)) {
    for (const other of specifier.parent.elements)
      if (!replaced.has(other) && exportsType(source, types, other)) replaced.add(other);
  }
  return {
    exports: exported.map(({ module, name, by }) => {
      const exportedAs = by?.name.text ?? name!;
      return { module, name, exportedAs, nameIsFree: !lookUpName(ts, exportedAs, file) };
    }),
    replacedExports: [...replaced].map(spanOf),
  };
}
