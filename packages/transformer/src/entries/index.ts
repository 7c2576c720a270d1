import { defaultExport, type DefaultExport } from "../hosts/plugin-types.js";
import type { ProgramTransformer } from "../hosts/public-types.js";
import { transformer } from "../hosts/ts-patch.js";

/**
 * The transformer, for ts-patch and for anything else that takes `(program, config) => factory`.
 * @example { "compilerOptions": { "plugins": [{ "transform": "@tostringer/transformer" }] } }
 */
const entry: DefaultExport<ProgramTransformer> = defaultExport(transformer);

export = entry;
