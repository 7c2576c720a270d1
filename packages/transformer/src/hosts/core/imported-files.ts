import type * as ts from "typescript";

/** The compiler lists every specifier in a file, with those of `import type` and `import()`. */
type ParsedFile = ts.SourceFile & { imports?: readonly ts.StringLiteralLike[] };

/**
 * The files that a file imports, however indirectly, as far as the first of each package. An edit to an alias or a
 * re-export in any of them can change what a type is, though the checker's answer names neither.
 */
export function importedFiles(program: ts.Program, fileName: string): string[] {
  const checker = program.getTypeChecker();
  const found = new Set([fileName]);
  for (const name of found) {
    if (name !== fileName && name.includes("/node_modules/")) continue;
    for (const specifier of (program.getSourceFile(name) as ParsedFile | undefined)?.imports ?? []) {
      const module = checker.getSymbolAtLocation(specifier)?.declarations?.[0];
      if (module) found.add(module.getSourceFile().fileName);
    }
  }
  return [...found].slice(1);
}
