/** What the compiler could not read, and the search therefore could not see. */
import type * as ts from "typescript";
import type { Codebase } from "../../read/calls/codebase.js";

/** A bundler loads these, and they have no types. */
const ASSET = /\.(?:css|s[ac]ss|less|svg|png|jpe?g|gif|webp|json|html|md|txt|sql|wasm)(?:\?\w+)?$/;

/** The modules that a file imports names from, and that have no types: they are not installed, or not declared. */
export function unresolvedImports({ ts, checker }: Codebase, file: ts.SourceFile): string[] {
  return file.statements.flatMap((statement) => {
    const importsNames =
      ts.isExportDeclaration(statement) || (ts.isImportDeclaration(statement) && statement.importClause);
    const specifier = importsNames ? statement.moduleSpecifier : undefined;
    if (!specifier || !ts.isStringLiteral(specifier) || ASSET.test(specifier.text)) return [];
    return checker.getSymbolAtLocation(specifier) ? [] : specifier.text;
  });
}

export function hasSyntaxErrors({ program }: Codebase, file: ts.SourceFile): boolean {
  return program.getSyntacticDiagnostics(file).length > 0;
}
