/** Finds the uses of those exports of the runtime that the transformer erases. */
import type * as ts from "typescript";
import { RUNTIME_MODULE } from "../../model/code.js";
import type { Span } from "../../model/diagnostics.js";
import { ERASED_EXPORTS } from "../../model/marker-names.js";
import { importedBy, originalName, referencesTo, specifiersOf, type Bindings } from "../module-uses.js";
import { spanOf, withWrappers, type Source } from "../source.js";

export interface RuntimeImports {
  /** Each expression that stands for something the transformer erases, with that thing's exported name. */
  references: Map<ts.Node, string>;
  /** The import statements that import nothing else, and so can be removed. */
  erasedStatements: Span[];
}

export function reportEscape({ report }: Source, node: ts.Node, name: string): void {
  const use = /^[A-Z]/.test(name) ? `write @${name} on the declaration` : "call it there";
  report(
    "escapedMarker",
    spanOf(node),
    `${name} cannot take effect through a variable, wrapper or re-export. Import it from "${RUNTIME_MODULE}" where it is needed and ${use}.`,
  );
}

/** The variables that are given the result of a `require` or an awaited `import`. */
export function loadedBy(source: Source, { parent }: ts.Node): Bindings {
  const { ts } = source;
  if (!ts.isCallExpression(parent)) return new Map();
  const holder = withWrappers(ts, ts.isAwaitExpression(parent.parent) ? parent.parent : parent).parent;
  if (!ts.isVariableDeclaration(holder)) return new Map();
  if (!ts.isObjectBindingPattern(holder.name)) return new Map([[holder, undefined]]);
  return new Map(holder.name.elements.map((element) => [element, originalName(source, element)]));
}

function isErased(source: Source, statement: ts.Node): boolean {
  const { ts } = source;
  const { name, namedBindings } = (ts.isImportDeclaration(statement) && statement.importClause) || {};
  if (name || !namedBindings || !ts.isNamedImports(namedBindings)) return false;
  return namedBindings.elements.every((each) => each.isTypeOnly || ERASED_EXPORTS.includes(originalName(source, each)));
}

function reportReExports(source: Source, statement: ts.Node): void {
  const { ts } = source;
  const clause = ts.isExportDeclaration(statement) && !statement.isTypeOnly ? statement.exportClause : undefined;
  for (const element of clause && ts.isNamedExports(clause) ? clause.elements : []) {
    const name = originalName(source, element);
    if (!element.isTypeOnly && ERASED_EXPORTS.includes(name)) reportEscape(source, element, name);
  }
}

export function findRuntimeImports(source: Source): RuntimeImports {
  const specifiers = [...specifiersOf(source, RUNTIME_MODULE)];
  const statements = specifiers.map(({ parent }) => parent);
  for (const statement of statements) reportReExports(source, statement);

  const bindings = new Map(specifiers.flatMap((each) => [...importedBy(source, each), ...loadedBy(source, each)]));
  const references = new Map<ts.Node, string>();
  for (const { node, name } of referencesTo(source, bindings))
    if (name !== undefined && ERASED_EXPORTS.includes(name)) references.set(node, name);
  return { references, erasedStatements: statements.filter((statement) => isErased(source, statement)).map(spanOf) };
}
