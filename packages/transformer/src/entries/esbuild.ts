import { unplugin } from "../hosts/bundlers/plugin.js";
import {
  defaultExport,
  type DefaultExport,
  type PluginFactory,
  type EsbuildPlugin,
} from "../hosts/bundlers/plugin-types.js";

/**
 * The esbuild plugin. It reads its options from tsconfig.json.
 * @example plugins: [tostringer()]
 */
const tostringer: DefaultExport<PluginFactory<EsbuildPlugin>> = defaultExport(
  unplugin.esbuild as PluginFactory<EsbuildPlugin>,
);

export = tostringer;
