import { resolve } from "node:path";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { editModule } from "../core/edit-module.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { Workspace } from "../core/project/workspace.js";
import { isComponent } from "../core/script-blocks.js";
import type { PluginOptions } from "./plugin-types.js";
import { viteHooks } from "./vite-hooks.js";
import { keyCache, type CachingCompiler } from "./webpack-cache.js";

const SOURCE_ID = /\.[cm]?[jt]sx?(?:$|\?)/;
const COMPONENT_ID = /\.(?:vue|svelte)(?:$|\?)/;
const NOT_CODE = /^\0|[?&](?:raw|url|worker|sharedworker)(?:&|$)/;

/**
 * The file that a module is compiled as. It is `undefined` for a part of a component that was already compiled whole.
 */
function fileOf(id: string, code: string): string | undefined {
  const [path = id, query] = id.split("?");
  if (isComponent(path)) return query === undefined || code.includes("</script") ? path : undefined;
  // A script that some other framework has split off has a query that ends in its language.
  return SOURCE_ID.test(path) ? path : path + id.slice(id.lastIndexOf("."));
}

export const unplugin = createUnplugin<PluginOptions | undefined, false>((options): UnpluginOptions => {
  refuseUnknownOptions(options, ["tsconfig"]);
  const workspace = new Workspace(options?.tsconfig);
  const state = { isWatching: true };
  const keyed = (compiler: unknown): void => keyCache(compiler as CachingCompiler, workspace);
  return {
    name: "tostringer",
    enforce: "pre",
    buildStart: () => workspace.clock.advance(),
    watchChange: () => workspace.clock.advance(),
    vite: viteHooks("tostringer", () => unplugin.vite(options), state),
    webpack: keyed,
    rspack: keyed,
    transform: {
      order: "pre",
      filter: { id: { include: [SOURCE_ID, COMPONENT_ID], exclude: NOT_CODE } },
      handler(code, id) {
        const path = fileOf(id, code);
        if (path === undefined) return undefined;
        const dependOn = state.isWatching ? (file: string) => this.addWatchFile(resolve(file)) : undefined;
        return editModule(workspace, path, code, { dependOn, followsImports: true });
      },
    } as UnpluginOptions["transform"] & ThisType<{ addWatchFile(file: string): void }>,
  };
});
