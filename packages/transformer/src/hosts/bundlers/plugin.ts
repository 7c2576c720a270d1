import { resolve } from "node:path";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { editModule } from "../core/edit-module.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { compilerPath } from "../core/project/file-versions.js";
import { Workspace } from "../core/project/workspace.js";
import { isComponent } from "../core/script-blocks.js";
import { esbuildHooks, type BuildState } from "./esbuild-hooks.js";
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

export const unplugin = createUnplugin<PluginOptions | undefined, false>((options, { framework }): UnpluginOptions => {
  refuseUnknownOptions(options, ["tsconfig"]);
  const workspace = new Workspace(options?.tsconfig);
  const build: BuildState = { seen: new Set(), followsImports: true };
  const keyed = (compiler: unknown): void => keyCache(compiler as CachingCompiler, workspace);
  // esbuild does not chain plugins, so if ours loaded a component, the framework's plugin would never see it.
  const include = framework === "esbuild" ? SOURCE_ID : [SOURCE_ID, COMPONENT_ID];
  return {
    name: "tostringer",
    enforce: "pre",
    esbuild: esbuildHooks(workspace, build),
    vite: viteHooks("tostringer", () => unplugin.vite(options)),
    webpack: keyed,
    rspack: keyed,
    transform: {
      order: "pre",
      filter: { id: { include, exclude: NOT_CODE } },
      handler(code, id) {
        const path = fileOf(id, code);
        if (path === undefined) return undefined;
        build.seen.add(compilerPath(path));
        return editModule(workspace, path, code, {
          dependOn: (file) => this.addWatchFile(resolve(file)),
          followsImports: build.followsImports,
        });
      },
    } as UnpluginOptions["transform"] & ThisType<{ addWatchFile(file: string): void }>,
  };
});
