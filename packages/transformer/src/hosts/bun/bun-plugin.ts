import { readFileSync } from "node:fs";
import threads from "node:worker_threads";
import type { EsbuildPlugin, PluginOptions } from "../bundlers/plugin-types.js";
import { editModule } from "../core/edit-module.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { Workspace } from "../core/project/workspace.js";

interface WorkerOptions {
  preload?: string | string[];
}

type WorkerClass = new (script: unknown, options?: WorkerOptions) => object;

/** Bun starts a worker with none of the process's preloads. This makes each one, the web's or Node's, load `module`. */
export function preloadInWorkers(module: string): void {
  for (const owner of [globalThis, threads] as unknown as { Worker: WorkerClass }[]) {
    owner.Worker = class Worker extends owner.Worker {
      constructor(script: unknown, options?: WorkerOptions) {
        super(script, { ...options, preload: [module, options?.preload ?? []].flat() });
      }
    };
  }
}

interface Loaded {
  contents: string;
  loader: string;
}

/** The parts of Bun's plugin interface that are used. */
interface Builder {
  onLoad(options: { filter: RegExp }, load: (module: { path: string }) => Loaded | undefined): void;
}

declare const Bun: { plugin(plugin: EsbuildPlugin): void };

/** TypeScript anywhere, and JavaScript outside packages. */
const SOURCES = /\.[cm]?tsx?$|^(?!.*[\\/]node_modules[\\/]).*\.[cm]?jsx?$/;
const WATCHING = process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");

function loaderFor(path: string): string {
  return /\.[cm]?ts$/.test(path) ? "ts" : path.endsWith(".tsx") ? "tsx" : "jsx";
}

/** Bun does not watch a file that a plugin has loaded, but does watch one that is imported as an asset. */
function watch(fileName: string): void {
  import(`${fileName}?watched`, { with: { type: "file" } }).catch(() => undefined);
}

export function bunPlugin(options?: PluginOptions): EsbuildPlugin {
  refuseUnknownOptions(options, ["tsconfig"]);
  const workspace = new Workspace(options?.tsconfig);
  return {
    name: "tostringer",
    setup(builder: Builder) {
      builder.onLoad({ filter: SOURCES }, ({ path }) => {
        if (WATCHING) watch(path);
        const edited = editModule(workspace, path, readFileSync(path, "utf8"), {
          dependOn: WATCHING ? watch : undefined,
          followsImports: true,
        });
        return edited && { contents: edited.code, loader: loaderFor(path) };
      });
    },
  };
}

/** For the modules that this process and its workers go on to load. `entry` is the file that calls this. */
export function registerWithBun(entry: string): void {
  Bun.plugin(bunPlugin());
  preloadInWorkers(entry);
}
