import { esbuildPlugin } from "../hosts/bundlers/esbuild-plugin.js";
import {
  defaultExport,
  type DefaultExport,
  type EsbuildPlugin,
  type PluginFactory,
} from "../hosts/bundlers/plugin-types.js";

/**
 * The esbuild plugin. It reads its options from tsconfig.json.
 * @example plugins: [tostringer()]
 */
const tostringer: DefaultExport<PluginFactory<EsbuildPlugin>> = defaultExport(esbuildPlugin);

export = tostringer;
