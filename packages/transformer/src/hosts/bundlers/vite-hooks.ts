/** Up to Vite 4, the plugins for workers are a list. Later versions take a function, and still accept a list. */
interface ViteConfig {
  worker?: { plugins?: unknown[] | (() => unknown[]) };
}

interface ViteHooks {
  config(config: ViteConfig): void;
  configResolved(config: {
    worker?: { plugins?: unknown };
    command: string;
    build: { watch?: unknown };
    server: { watch?: unknown };
  }): void;
}

/** Vite bundles a worker with a list of plugins of its own, so the plugin adds itself there, unless the user has. */
export function viteHooks(name: string, createPlugin: () => unknown, state: { isWatching: boolean }): ViteHooks {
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
    configResolved({ worker: { plugins } = {}, command, build, server }) {
      // Vite resolves each file that a module depends on, which a single run of the tests need not pay for.
      state.isWatching = command === "build" ? Boolean(build.watch) : server.watch !== null;
      if (Array.isArray(plugins) && !plugins.some(isOurs)) plugins.unshift(createPlugin());
    },
  };
}
