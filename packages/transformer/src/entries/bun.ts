import { publishedFile } from "../config/paths.js";
import { bunPlugin, registerWithBun } from "../hosts/bun/bun-plugin.js";
import {
  defaultExport,
  type DefaultExport,
  type EsbuildPlugin,
  type PluginFactory,
} from "../hosts/bundlers/plugin-types.js";

if (process.versions.bun) registerWithBun(publishedFile("entries/bun"));

/**
 * The plugin for `Bun.build`. To preload this module is enough for `bun run` and `bun test`.
 * @example await Bun.build({ entrypoints: ["src/main.ts"], outdir: "dist", plugins: [tostringer()] });
 */
const tostringer: DefaultExport<PluginFactory<EsbuildPlugin>> = defaultExport(bunPlugin);

export = tostringer;
