import { publishedFile } from "../../config/paths.js";
import type { PluginOptions } from "../bundlers/plugin-types.js";
import { unplugin } from "../bundlers/plugin.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { Workspace } from "../core/project/workspace.js";

interface WebpackConfig {
  plugins?: unknown[];
}

/** The parts of Next's configuration that are used. */
interface NextConfig {
  typescript?: { tsconfigPath?: string };
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const SOURCES = "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";

function turbopackRule(tsconfig: string | undefined): object {
  // A loader's options are part of the key of Turbopack's cache.
  const fingerprint = new Workspace(tsconfig).fingerprintAt(process.cwd());
  return {
    condition: { any: [{ not: "foreign" }, { path: /\.[cm]?tsx?$/ }] },
    loaders: [
      { loader: publishedFile("hosts/next/turbopack-loader"), options: { fingerprint, ...(tsconfig && { tsconfig }) } },
    ],
  };
}

function extend(config: NextConfig, options: PluginOptions | undefined): NextConfig {
  const tsconfig = options?.tsconfig ?? config.typescript?.tsconfigPath;
  const { [SOURCES]: stated = [], ...others } = config.turbopack?.rules ?? {};
  return {
    ...config,
    // Loaders run from last to first.
    turbopack: { ...config.turbopack, rules: { ...others, [SOURCES]: [stated, turbopackRule(tsconfig)].flat() } },
    webpack(given, context) {
      const result = config.webpack?.(given, context) ?? given;
      (result.plugins ??= []).push(unplugin.webpack({ tsconfig }));
      return result;
    },
  };
}

/** Next takes its configuration as an object, a promise of one, or a function that gives either. */
export function withTostringer(config: unknown = {}, options?: PluginOptions): unknown {
  refuseUnknownOptions(options, ["tsconfig"]);
  if (typeof config === "function") return (...parameters: unknown[]) => withTostringer(config(...parameters), options);
  if (config instanceof Promise) return config.then((each) => withTostringer(each, options));
  return extend(config as NextConfig, options);
}
