/** Recognises the runtime's exports by where they were imported from, whatever they are called here. */
import type * as ts from "typescript";
import { RUNTIME_MODULE } from "../model/code.js";
import type { Span } from "../model/diagnostics.js";
import { ERASED_EXPORTS } from "../model/marker-names.js";
import { declarationOf, isValueReference } from "./scope.js";
import { forEachDescendant, nameText, pathTo, spanOf, unwrap, wrapped, type Source } from "./source.js";

const WHOLE_MODULE = "*";

export interface RuntimeImports {
  /** Each expression that stands for something the transformer erases, with that thing's exported name. */
  references: Map<ts.Node, string>;
  /** Import statements that bring in nothing else. */
  spent: Span[];
}

export function reportEscape({ report }: Source, node: ts.Node, name: string): void {
  const use = /^[A-Z]/.test(name) ? `write @${name} on the declaration` : "call it there";
  report(
    "escapedMarker",
    spanOf(node),
    `${name} cannot take effect through a variable, wrapper or re-export. Import it from "${RUNTIME_MODULE}" where it is needed and ${use}.`,
  );
}

/** The places where the module is named in an import, an export or a call. */
function* specifiers({ ts, file }: Source): Generator<ts.Node> {
  for (let at = 0; (at = file.text.indexOf(RUNTIME_MODULE, at + 1)) > 0;) {
    const node = [...pathTo(file, at)].at(-1);
    if (node && ts.isStringLiteralLike(node) && node.text === RUNTIME_MODULE && node.getStart() === at - 1) yield node;
  }
}

function findBindings(source: Source, spent: Span[]): Map<ts.Node, string> {
  const { ts } = source;
  const bindings = new Map<ts.Node, string>();
  const exportedName = (element: ts.ImportSpecifier | ts.ExportSpecifier | ts.BindingElement): string =>
    nameText(ts, element.propertyName ?? element.name) ?? "";

  for (const { parent } of specifiers(source)) {
    if (ts.isImportDeclaration(parent) && parent.importClause) {
      const { name, namedBindings } = parent.importClause;
      if (name) bindings.set(parent.importClause, WHOLE_MODULE);
      if (namedBindings && ts.isNamespaceImport(namedBindings)) bindings.set(namedBindings, WHOLE_MODULE);
      else if (namedBindings) {
        for (const element of namedBindings.elements) bindings.set(element, exportedName(element));
        const erased = namedBindings.elements.every(
          (element) => element.isTypeOnly || ERASED_EXPORTS.includes(exportedName(element)),
        );
        if (erased && !name) spent.push(spanOf(parent));
      }
    } else if (
      ts.isExportDeclaration(parent) &&
      !parent.isTypeOnly &&
      parent.exportClause &&
      ts.isNamedExports(parent.exportClause)
    ) {
      for (const element of parent.exportClause.elements) {
        if (!element.isTypeOnly && ERASED_EXPORTS.includes(exportedName(element)))
          reportEscape(source, element, exportedName(element));
      }
    } else if (ts.isExternalModuleReference(parent)) {
      bindings.set(parent.parent, WHOLE_MODULE);
    } else if (ts.isCallExpression(parent)) {
      const holder = wrapped(ts, ts.isAwaitExpression(parent.parent) ? parent.parent : parent).parent;
      if (!ts.isVariableDeclaration(holder)) continue;
      if (ts.isObjectBindingPattern(holder.name))
        for (const element of holder.name.elements) bindings.set(element, exportedName(element));
      else bindings.set(holder, WHOLE_MODULE);
    }
  }
  return bindings;
}

export function findRuntimeImports(source: Source): RuntimeImports {
  const { ts, file } = source;
  const spent: Span[] = [];
  const references = new Map<ts.Node, string>();
  const bindings = findBindings(source, spent);
  const localNames = new Set(
    [...bindings.keys()].map((binding) => nameText(ts, (binding as ts.NamedDeclaration).name)),
  );
  if (bindings.size === 0) return { references, spent };

  forEachDescendant(file, (node) => {
    if (!ts.isIdentifier(node) || !localNames.has(node.text)) return;
    const { parent } = node;
    const exported =
      ts.isExportSpecifier(parent) &&
      !parent.parent.parent.moduleSpecifier &&
      (parent.propertyName ?? parent.name) === node;
    if (!exported && !isValueReference(ts, node)) return;
    let name = bindings.get(declarationOf(ts, node.text, node)!);
    let reference: ts.Node = node;
    if (name === WHOLE_MODULE) {
      reference = wrapped(ts, node).parent;
      if (ts.isPropertyAccessExpression(reference)) name = reference.name.text;
      else if (ts.isElementAccessExpression(reference)) name = nameText(ts, unwrap(ts, reference.argumentExpression));
    }
    if (name !== undefined && ERASED_EXPORTS.includes(name)) references.set(reference, name);
  });
  return { references, spent };
}
