import type * as ts from "typescript";
import { cached } from "../../../model/collections.js";

/** The compiler lists every specifier in a file, with those of `import type` and `import()`. */
type ParsedFile = ts.SourceFile & { imports?: readonly ts.StringLiteralLike[] };

const importsByProgram = new WeakMap<ts.Program, Map<string, string[]>>();

function directImports(program: ts.Program, fileName: string): string[] {
  const known = cached(importsByProgram, program, () => new Map());
  return cached(known, fileName, () => {
    const specifiers = (program.getSourceFile(fileName) as ParsedFile | undefined)?.imports ?? [];
    const modules = specifiers.flatMap(
      (each) => program.getTypeChecker().getSymbolAtLocation(each)?.declarations?.[0] ?? [],
    );
    return modules.map((module) => module.getSourceFile().fileName);
  });
}

/**
 * The files that a file imports, however indirectly, as far as the first of each package. An edit to an alias or a
 * re-export in any of them can change what a type is, though the checker's answer names neither.
 */
export function importedFiles(program: ts.Program, fileName: string): string[] {
  const found = new Set([fileName]);
  for (const name of found) {
    if (name !== fileName && name.includes("/node_modules/")) continue;
    for (const imported of directImports(program, name)) found.add(imported);
  }
  return [...found].slice(1);
}
