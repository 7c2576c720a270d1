import { readFileSync } from "node:fs";
import type { EsbuildPlugin, PluginOptions } from "../bundlers/plugin-types.js";
import { editModule } from "../core/edit-module.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { Workspace } from "../core/workspace.js";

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

function loaderFor(path: string): string {
  return /\.[cm]?ts$/.test(path) ? "ts" : path.endsWith(".tsx") ? "tsx" : "jsx";
}

export function bunPlugin(options?: PluginOptions): EsbuildPlugin {
  refuseUnknownOptions(options, ["tsconfig"]);
  const workspace = new Workspace(options?.tsconfig);
  return {
    name: "tostringer",
    setup(builder: Builder) {
      builder.onLoad({ filter: SOURCES }, ({ path }) => {
        const edited = editModule(workspace, path, readFileSync(path, "utf8"));
        return edited && { contents: edited.code, loader: loaderFor(path) };
      });
    },
  };
}

/** For the modules that this process goes on to load. */
export function registerWithBun(): void {
  Bun.plugin(bunPlugin());
}
