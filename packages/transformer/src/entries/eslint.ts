import { name, version } from "../../package.json";
import type { Plugin, PluginWithConfigs } from "../eslint/plugin-types.js";
import { markers, noLeaks, noLikelyLeaks } from "../eslint/rules.js";
import { defaultExport, type DefaultExport } from "../hosts/bundlers/plugin-types.js";

const plugin: Plugin = {
  meta: { name, version },
  rules: { markers, "no-leaks": noLeaks, "no-likely-leaks": noLikelyLeaks },
};

/**
 * The ESLint plugin, for a flat config that parses with typescript-eslint.
 * @example export default defineConfig(typescript.configs.recommended, tostringer.configs.recommended);
 */
const tostringer: DefaultExport<PluginWithConfigs> = defaultExport(
  Object.assign(plugin, {
    configs: {
      recommended: {
        name: "tostringer/recommended",
        files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
        plugins: { tostringer: plugin },
        rules: {
          "tostringer/markers": "error",
          "tostringer/no-leaks": "error",
          "tostringer/no-likely-leaks": "warn",
        } as const,
      },
    },
  }),
);

export = tostringer;
