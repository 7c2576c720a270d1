import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";

/** Whether a file is CommonJS by its own name or syntax. */
export function writtenAsCommonJs(ts: Compiler, file: ts.SourceFile): boolean {
  if (/\.[cm][jt]s$/.test(file.fileName)) return /\.c[jt]s$/.test(file.fileName);
  const usesEsm = file.statements.some(
    (node) =>
      (ts.isImportDeclaration(node) && !node.importClause?.isTypeOnly) ||
      ts.isExportDeclaration(node) ||
      (ts.isExportAssignment(node) && !node.isExportEquals) ||
      (ts.canHaveModifiers(node) && ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)),
  );
  return !usesEsm && /\brequire\(|\bmodule\.exports\b|\bexports\.\w+ =|^export =/m.test(file.text);
}

/** Whether the compiler will write a file as CommonJS. It does not convert an import that is added to a script. */
export function emittedAsCommonJs(ts: Compiler, file: ts.SourceFile, options: ts.CompilerOptions): boolean {
  const { module } = options;
  const decidedByPackage = module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  if (decidedByPackage && file.impliedNodeFormat !== undefined)
    return file.impliedNodeFormat === ts.ModuleKind.CommonJS;
  return writtenAsCommonJs(ts, file) || (module === ts.ModuleKind.CommonJS && !/\.m[jt]s$/.test(file.fileName));
}

/** How many statements at the top are directives such as `"use client"`, which must stay first. */
export function countDirectives(ts: Compiler, statements: readonly ts.Statement[]): number {
  const index = statements.findIndex(
    (node) => !(ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)),
  );
  return index < 0 ? statements.length : index;
}
