import {
  defaultExport,
  type DefaultExport,
  type PluginFactory,
  type WebpackPlugin,
} from "../hosts/bundlers/plugin-types.js";
import { unplugin } from "../hosts/bundlers/plugin.js";

/**
 * The webpack plugin. It reads its options from tsconfig.json.
 * @example plugins: [tostringer()]
 */
const tostringer: DefaultExport<PluginFactory<WebpackPlugin>> = defaultExport(
  unplugin.webpack as PluginFactory<WebpackPlugin>,
);

export = tostringer;
