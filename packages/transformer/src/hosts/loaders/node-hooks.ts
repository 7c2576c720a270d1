import Module from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { publishedFile } from "../../config/installed.js";
import { compileForNode, loadSync, withoutQuery, workspace } from "./node-loader.js";
import { refuseMarkedImports } from "./required-esm.js";
import { reportToNode } from "./watchers.js";

type Compiling = NodeJS.Module & { _compile(source: string, fileName: string): void };
type Loading = NodeJS.Module & { load(fileName: string): void };

const EXTENSIONS = [".js", ".cjs", ".mjs", ".jsx", ".ts", ".cts", ".mts", ".tsx"];

function hookRequire(underTsx: boolean): void {
  const { extensions } = require;
  for (const extension of EXTENSIONS) {
    const next = extensions[extension];
    if (!next) continue;
    extensions[extension] = (module, fileName) => {
      const path = withoutQuery(fileName);
      const transpiled = compileForNode(path, "commonjs");
      if (transpiled) return (module as Compiling)._compile(transpiled.source, path);
      // tsx turns every import beneath a `require` into another.
      if (!underTsx) refuseMarkedImports(workspace, fileName);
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
  if (isUnderTsx()) return hookRequire(true);
  if (!registerHooks) hookRequire(false);
  whenTsxArrives(() => hookRequire(true));
}
