import {
  defaultExport,
  type DefaultExport,
  type EsbuildPlugin,
  type PluginFactory,
} from "../hosts/bundlers/plugin-types.js";
import { unplugin } from "../hosts/bundlers/plugin.js";

/**
 * The esbuild plugin. It reads its options from tsconfig.json.
 * @example plugins: [tostringer()]
 */
const tostringer: DefaultExport<PluginFactory<EsbuildPlugin>> = defaultExport(
  unplugin.esbuild as PluginFactory<EsbuildPlugin>,
);

export = tostringer;
