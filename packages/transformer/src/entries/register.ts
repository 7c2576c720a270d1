import Module from "node:module";
import { pathToFileURL } from "node:url";
import { load, loadFile } from "../hosts/loaders/node-loader.js";

type Compiling = NodeJS.Module & { _compile(source: string, fileName: string): void };

const { registerHooks } = Module as { registerHooks?: (hooks: { load: typeof load }) => void };
if (registerHooks) registerHooks({ load });
else Module.register("../hosts/loaders/node-loader.js", pathToFileURL(__filename));

// `require` passes by asynchronous hooks, and under tsx by synchronous ones too.
const { extensions } = require;
if (!registerHooks || extensions[".tsx"]) {
  for (const extension of [".js", ".cjs", ".jsx", ".ts", ".cts", ".mts", ".tsx"]) {
    const next = extensions[extension];
    if (!next) continue;
    extensions[extension] = (module, fileName) => {
      const loaded = loadFile(fileName, "commonjs");
      return loaded ? (module as Compiling)._compile(loaded.source, fileName) : next(module, fileName);
    };
  }
}
