interface ViteConfig {
  worker?: { plugins?: () => unknown[] };
}

/** Vite bundles a worker with a list of plugins of its own, so the plugin adds itself there, unless the user has. */
export function viteHooks(name: string, createPlugin: () => unknown): { config(config: ViteConfig): void } {
  const isOurs = (plugin: unknown): boolean => (plugin as { name?: string } | undefined)?.name === name;
  return {
    config(config) {
      const stated = config.worker?.plugins;
      const plugins = (): unknown[] => {
        const others = stated?.() ?? [];
        return [createPlugin(), ...others.flat(Infinity).filter((plugin) => !isOurs(plugin))];
      };
      config.worker = { ...config.worker, plugins };
    },
  };
}
