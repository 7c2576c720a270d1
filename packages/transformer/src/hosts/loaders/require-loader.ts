/** Compiles the source files that are loaded with `require`. */
import { createRequire } from "node:module";
import { dirname, isAbsolute, relative } from "node:path";
import { classicCompiler } from "../../config/installed.js";
import { isSourceFile } from "../../config/paths.js";
import { readText } from "../../config/text-file.js";
import { editModule } from "../core/edit-module.js";
import { compileForNode, workspace } from "./node-loader.js";

const MAY_IMPORT = /\bfrom\s*["']|\bimport\s*["']/;

function resolveFrom(importer: string, specifier: string): string[] {
  try {
    return [createRequire(importer).resolve(specifier)].filter(isAbsolute);
  } catch {
    return [];
  }
}

function staticImports(fileName: string, text: string): string[] {
  if (!MAY_IMPORT.test(text)) return [];
  const ts = classicCompiler(dirname(fileName));
  return ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest).statements.flatMap((node) => {
    const specifier = ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined;
    return specifier && ts.isStringLiteral(specifier) ? resolveFrom(fileName, specifier.text) : [];
  });
}

/** Before Node 22.15, no hook sees the imports of an ES module that was loaded with `require`. */
function refuseMarkedImports(required: string): void {
  const reached = new Set([required]);
  for (const fileName of reached) {
    const text = isSourceFile(fileName) ? readText(fileName) : undefined;
    if (text === undefined) continue;
    if (fileName !== required && editModule(workspace, fileName, text)) {
      throw new Error(
        `tostringer: ${relative(".", fileName)} cannot be compiled, because ${relative(".", required)}, which leads to it, ` +
          "is an ES module loaded with require(). Load that with import(), or use tsx, or Node 22.15 or later.",
      );
    }
    for (const each of staticImports(fileName, text)) reached.add(each);
  }
}

/** The file as CommonJS, or `undefined` if it needs nothing of us. */
export function compileRequired(fileName: string, { underTsx }: { underTsx: boolean }): string | undefined {
  const transpiled = compileForNode(fileName, "commonjs");
  // tsx turns every import beneath a `require` into another.
  if (!transpiled && !underTsx) refuseMarkedImports(fileName);
  return transpiled?.source;
}
