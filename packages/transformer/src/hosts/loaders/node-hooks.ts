/**
 * Registers our hooks with Node. Before Node 22.15, imports are loaded in another thread, so this one loads the
 * transformer only if the program requires a source file.
 */
import Module, { createRequire } from "node:module";
import { dirname, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { isSourceFile, publishedFile, withoutQuery } from "../../config/paths.js";

const published = new Map<string, unknown>();

/** Loads a part of the transformer, which a static import would put in this module's bundle. */
export function loadPublished<Exports>(name: string): Exports {
  if (!published.has(name)) published.set(name, createRequire(__filename)(publishedFile(name)));
  return published.get(name) as Exports;
}

const NODE_LOADER = "hosts/loaders/node-loader";
const nodeLoader = (): typeof import("./node-loader.js") => loadPublished(NODE_LOADER);
const requireLoader = (): typeof import("./require-loader.js") => loadPublished("hosts/loaders/require-loader");

type Compiling = NodeJS.Module & { _compile(source: string, fileName: string): void };
type Loading = NodeJS.Module & { load(fileName: string): void };

const EXTENSIONS = [".js", ".cjs", ".mjs", ".jsx", ".ts", ".cts", ".mts", ".tsx"];

/** In a checkout of this package, its own bundles are not under `node_modules`. */
function isOurs(path: string): boolean {
  return path.startsWith(__dirname + sep);
}

function hookRequire(): void {
  const underTsx = isUnderTsx();
  const { extensions } = require;
  for (const extension of EXTENSIONS) {
    const next = extensions[extension];
    if (!next) continue;
    extensions[extension] = (module, fileName) => {
      const path = withoutQuery(fileName);
      const source =
        isSourceFile(path) && !isOurs(path) ? requireLoader().compileRequired(path, { underTsx }) : undefined;
      return source === undefined ? next(module, fileName) : (module as Compiling)._compile(source, path);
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

/** Tells `node --watch`, which listens to the main thread only, which files the output depends on. */
function reportToNode(): void {
  if (!process.env.WATCH_REPORT_DEPENDENCIES) return;
  const folders = [process.cwd(), dirname(resolve(process.argv[1] ?? "any"))];
  process.send?.({ "watch:require": [...new Set(folders.flatMap((each) => nodeLoader().workspace.sourcesAt(each)))] });
}

export function registerWithNode(): void {
  reportToNode();
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: unknown }) => void };
  if (registerHooks) registerHooks({ load: nodeLoader().loadSync });
  else Module.register(pathToFileURL(publishedFile(NODE_LOADER)));

  // `require` bypasses asynchronous hooks, and under tsx it bypasses synchronous ones too, so it needs a hook of its
  // own.
  if (isUnderTsx()) return hookRequire();
  if (!registerHooks) hookRequire();
  whenTsxArrives(hookRequire);
}
