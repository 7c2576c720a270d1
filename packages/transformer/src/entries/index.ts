import { defaultExport, type DefaultExport } from "../hosts/bundlers/plugin-types.js";
import type { ProgramTransformer } from "../hosts/core/public-types.js";
import { transformer } from "../hosts/tspc/ts-patch.js";

/**
 * The transformer, for ts-patch and for anything else that takes `(program, config) => factory`.
 * @example { "compilerOptions": { "plugins": [{ "transform": "@tostringer/transformer" }] } }
 */
const entry: DefaultExport<ProgramTransformer> = defaultExport(transformer);

export = entry;
