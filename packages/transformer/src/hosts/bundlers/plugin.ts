import { resolve } from "node:path";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { editModule } from "../core/edit-module.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { Workspace } from "../core/project/workspace.js";
import { isComponent } from "../core/script-blocks.js";
import type { PluginOptions } from "./plugin-types.js";

/** Up to Vite 4, the plugins for workers are a list. Later versions take a function, and still accept a list. */
interface ViteConfig {
  worker?: { plugins?: unknown[] | (() => unknown[]) };
}

interface ViteServer {
  moduleGraph: { invalidateAll(): void };
}

interface PluginState {
  workspace: Workspace;
  isWatching(): boolean;
  root: string;
}

interface ViteHooks {
  config(config: ViteConfig): void;
  configResolved(config: {
    worker?: { plugins?: unknown };
    command: string;
    root: string;
    build: { watch?: unknown };
    server: { watch?: unknown };
  }): void;
}

/** Vite bundles a worker with a list of plugins of its own, so the plugin adds itself there, unless the user has. */
export function viteHooks(name: string, createPlugin: () => unknown, state: PluginState): ViteHooks {
  const isOurs = (plugin: unknown): boolean => (plugin as { name?: string } | undefined)?.name === name;
  return {
    config(config) {
      const stated = config.worker?.plugins ?? [];
      const plugins = (): unknown[] => {
        const others = typeof stated === "function" ? stated() : stated;
        return [createPlugin(), ...[others].flat(Infinity).filter((plugin) => !isOurs(plugin))];
      };
      config.worker = { ...config.worker, plugins };
    },
    // Vite 4 reads the user's list before it runs any `config` hook.
    configResolved({ worker: { plugins } = {}, command, root, build, server }) {
      state.root = root;
      // Vite resolves each file that a module depends on, which a single run of the tests need not pay for.
      // Vitest turns the watcher off only after this hook.
      state.isWatching = () => (command === "build" ? Boolean(build.watch) : server.watch !== null);
      if (Array.isArray(plugins) && !plugins.some(isOurs)) plugins.unshift(createPlugin());
    },
  };
}

/** Vite watches nothing in `node_modules`, and so not the file that tells other hosts that the index has changed. */
function viteIndexHooks(state: PluginState): object {
  let server: ViteServer | undefined;
  let fingerprint: string | undefined;
  let hasChanged = false;
  function look(): void {
    state.workspace.clock.advance();
    const earlier = fingerprint;
    fingerprint = state.isWatching() ? state.workspace.fingerprintAt(state.root) : undefined;
    hasChanged = earlier !== undefined && earlier !== fingerprint;
    if (hasChanged) server?.moduleGraph.invalidateAll();
  }
  return {
    configureServer: (started: ViteServer) => void (server = started),
    buildStart: look,
    watchChange: () => server && look(),
    shouldTransformCachedModule: () => hasChanged || undefined,
  };
}

type CacheOption = boolean | { type?: string; version?: string } | undefined;

/** webpack, or Rspack, whose first major version has the persistent cache among its experiments. */
export interface CachingCompiler {
  context: string;
  options: { cache?: CacheOption; experiments?: { cache?: CacheOption } };
}

/**
 * Adds our fingerprint to the version of a persistent cache. The cache cannot otherwise tell that the transformer, or a
 * package of shared options, has changed.
 */
export function keyCache({ context, options }: CachingCompiler, workspace: Workspace): void {
  for (const cache of [options.cache, options.experiments?.cache]) {
    if (typeof cache === "object" && cache.type !== "memory")
      cache.version = `${cache.version ?? ""}|tostringer-${workspace.fingerprintAt(context)}`;
  }
}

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
  const state: PluginState = { workspace, isWatching: () => true, root: "." };
  const keyed = (compiler: unknown): void => keyCache(compiler as CachingCompiler, workspace);
  return {
    name: "tostringer",
    enforce: "pre",
    buildStart: () => workspace.clock.advance(),
    watchChange: () => workspace.clock.advance(),
    vite: { ...viteHooks("tostringer", () => unplugin.vite(options), state), ...viteIndexHooks(state) },
    webpack: keyed,
    rspack: keyed,
    transform: {
      order: "pre",
      filter: { id: { include: [SOURCE_ID, COMPONENT_ID], exclude: NOT_CODE } },
      handler(code, id) {
        const path = fileOf(id, code);
        if (path === undefined) return undefined;
        const dependOn = state.isWatching() ? (file: string) => this.addWatchFile(resolve(file)) : undefined;
        return editModule(workspace, path, code, { dependOn, followsImports: true });
      },
    } as UnpluginOptions["transform"] & ThisType<{ addWatchFile(file: string): void }>,
  };
});
