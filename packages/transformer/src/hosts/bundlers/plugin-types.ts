/** The types of the bundler plugins. They are structural, so that no bundler has to be installed for them to resolve. */

export interface PluginOptions {
  /** The tsconfig file to read the options from. Default: the one nearest to each source file. */
  tsconfig?: string;
}

export type PluginFactory<Plugin> = (options?: PluginOptions) => Plugin;

export type ConfigWrapper = <Config extends object>(config?: Config, options?: PluginOptions) => Config;

export interface RollupPlugin {
  name: string;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: unknown): void | Promise<void>;
}

export interface WebpackPlugin {
  apply(compiler: unknown): void;
}

/** A function that is a CommonJS module's whole export, and also its `default`. */
export type DefaultExport<T> = T & { default: T };

export function defaultExport<T extends object>(value: T): DefaultExport<T> {
  return Object.assign(value, { default: value });
}
