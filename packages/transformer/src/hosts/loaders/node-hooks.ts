import Module, { createRequire } from "node:module";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { classicCompiler, publishedFile } from "../../config/installed.js";
import { readText } from "../../config/text-file.js";
import { editModule } from "../core/edit-module.js";
import { isSourceFile } from "../core/project/workspace.js";
import { compileForNode, loadSync, withoutQuery, workspace } from "./node-loader.js";
import { reportToNode } from "./watchers.js";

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
export function refuseMarkedImports(required: string): void {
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

type Compiling = NodeJS.Module & { _compile(source: string, fileName: string): void };
type Loading = NodeJS.Module & { load(fileName: string): void };

const EXTENSIONS = [".js", ".cjs", ".mjs", ".jsx", ".ts", ".cts", ".mts", ".tsx"];

function hookRequire(): void {
  const underTsx = isUnderTsx();
  const { extensions } = require;
  for (const extension of EXTENSIONS) {
    const next = extensions[extension];
    if (!next) continue;
    extensions[extension] = (module, fileName) => {
      const path = withoutQuery(fileName);
      const transpiled = compileForNode(path, "commonjs");
      if (transpiled) return (module as Compiling)._compile(transpiled.source, path);
      // tsx turns every import beneath a `require` into another.
      if (!underTsx) refuseMarkedImports(fileName);
      return next(module, fileName);
    };
  }
}

function isUnderTsx(): boolean {
  return ".tsx" in require.extensions;
}

/** tsx may be registered after us, and it calls no earlier hook for a file that it compiles. */
function whenTsxArrives(then: () => void): void {
  const prototype = Module.prototype as Loading;
  const { load } = prototype;
  let arrived = false;
  prototype.load = function (fileName) {
    if (!arrived && (arrived = isUnderTsx())) then();
    load.call(this, fileName);
  };
}

export function registerWithNode(): void {
  const folders = [...new Set([process.cwd(), dirname(resolve(process.argv[1] ?? "any"))])];
  reportToNode(() => [...new Set(folders.flatMap((each) => workspace.sourcesAt(each)))]);
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: typeof loadSync }) => void };
  if (registerHooks) registerHooks({ load: loadSync });
  else Module.register(pathToFileURL(publishedFile("hosts/loaders/node-loader")));

  // `require` bypasses asynchronous hooks, and under tsx it bypasses synchronous ones too, so it needs a hook of its
  // own.
  if (isUnderTsx()) return hookRequire();
  if (!registerHooks) hookRequire();
  whenTsxArrives(hookRequire);
}
