/** Finds a module's exports by where they were imported from, whatever they are called here. */
import type * as ts from "typescript";
import { isValueReference, lookUpName } from "./scope.js";
import { forEachDescendant, nameText, pathTo, unwrap, withWrappers, type Source } from "./source.js";

/** The export that each declaration stands for, or `undefined` for the whole module. */
export type Bindings = Map<ts.Node, string | undefined>;

export interface Reference {
  /** A variable, or a member of a variable that holds the module. */
  node: ts.Node;
  /** The export, or `undefined` for the whole module. */
  name: string | undefined;
}

/** The strings that name the module: in an import, an export, a call or anywhere else. */
export function* specifiersOf({ ts, file }: Source, module: string): Generator<ts.Node> {
  for (let at = 0; (at = file.text.indexOf(module, at + 1)) > 0;) {
    const node = [...pathTo(file, at)].at(-1);
    if (node && ts.isStringLiteralLike(node) && node.text === module && node.getStart() === at - 1) yield node;
  }
}

/** The name that a specifier or a destructured variable has in the module that it comes from. */
export function originalName({ ts }: Source, element: ts.ImportOrExportSpecifier | ts.BindingElement): string {
  return nameText(ts, element.propertyName ?? element.name) ?? "";
}

/** What the import statement around a specifier declares, if there is one. */
export function importedBy(source: Source, { parent }: ts.Node): Bindings {
  const { ts } = source;
  const bindings: Bindings = new Map();
  if (ts.isExternalModuleReference(parent)) bindings.set(parent.parent, undefined);
  if (!ts.isImportDeclaration(parent) || !parent.importClause) return bindings;
  const { name, namedBindings } = parent.importClause;
  if (name) bindings.set(parent.importClause, undefined);
  if (namedBindings && ts.isNamespaceImport(namedBindings)) bindings.set(namedBindings, undefined);
  else for (const element of namedBindings?.elements ?? []) bindings.set(element, originalName(source, element));
  return bindings;
}

function isExportedHere({ ts }: Source, node: ts.Identifier): boolean {
  const { parent } = node;
  return (
    ts.isExportSpecifier(parent) &&
    !parent.parent.parent.moduleSpecifier &&
    (parent.propertyName ?? parent.name) === node
  );
}

function throughModule({ ts }: Source, variable: ts.Identifier): Reference {
  const node = withWrappers(ts, variable).parent;
  if (ts.isPropertyAccessExpression(node)) return { node, name: node.name.text };
  const key = ts.isElementAccessExpression(node) ? unwrap(ts, node.argumentExpression) : undefined;
  return key && ts.isStringLiteralLike(key) ? { node, name: key.text } : { node: variable, name: undefined };
}

export function referencesTo(source: Source, bindings: Bindings): Reference[] {
  const { ts, file } = source;
  const references: Reference[] = [];
  if (bindings.size === 0) return references;
  const names = new Set([...bindings.keys()].map((binding) => nameText(ts, (binding as ts.NamedDeclaration).name)));
  forEachDescendant(file, (node) => {
    if (!ts.isIdentifier(node) || !names.has(node.text)) return;
    if (!isExportedHere(source, node) && !isValueReference(ts, node)) return;
    const declaration = lookUpName(ts, node.text, node);
    if (!declaration || !bindings.has(declaration)) return;
    const name = bindings.get(declaration);
    references.push(name === undefined ? throughModule(source, node) : { node, name });
  });
  return references;
}
