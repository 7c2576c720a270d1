import {
  defaultExport,
  type DefaultExport,
  type PluginFactory,
  type RollupPlugin,
} from "../hosts/bundlers/plugin-types.js";
import { unplugin } from "../hosts/bundlers/plugin.js";

/**
 * The Vite plugin. It reads its options from tsconfig.json.
 * @example plugins: [tostringer()]
 */
const tostringer: DefaultExport<PluginFactory<RollupPlugin>> = defaultExport(
  unplugin.vite as PluginFactory<RollupPlugin>,
);

export = tostringer;
