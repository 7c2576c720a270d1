import Module from "node:module";
import { pathToFileURL } from "node:url";
import { transpileFile } from "../core/transpile-file.js";
import { load, workspace } from "./node-loader.js";
import { refuseMarkedImports } from "./required-esm.js";

type Compiling = NodeJS.Module & { _compile(source: string, fileName: string): void };

const EXTENSIONS = [".js", ".cjs", ".mjs", ".jsx", ".ts", ".cts", ".mts", ".tsx"];

function hookRequire(underTsx: boolean): void {
  const { extensions } = require;
  for (const extension of EXTENSIONS) {
    const next = extensions[extension];
    if (!next) continue;
    extensions[extension] = (module, fileName) => {
      const transpiled = transpileFile(workspace, fileName, "commonjs");
      if (transpiled) return (module as Compiling)._compile(transpiled.source, fileName);
      // tsx turns every import beneath a `require` into another.
      if (!underTsx) refuseMarkedImports(workspace, fileName);
      return next(module, fileName);
    };
  }
}

export function registerWithNode(): void {
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: typeof load }) => void };
  if (registerHooks) registerHooks({ load });
  else Module.register("./node-loader.js", pathToFileURL(__filename));

  // `require` passes by asynchronous hooks, and under tsx by synchronous ones too.
  const underTsx = ".tsx" in require.extensions;
  if (!registerHooks || underTsx) hookRequire(underTsx);
}
