/** A Nest CLI plugin: `"compilerOptions": { "plugins": ["@tostringer/transformer/nest"] }` in nest-cli.json. */
import type * as ts from "typescript";
import { publishedFile } from "../config/paths.js";
import { refuseUnknownOptions } from "../hosts/core/host-options.js";
import { nestTransformer, refuseBareRspack } from "../hosts/nest/compiler-plugin.js";

refuseBareRspack(publishedFile("entries/rspack"));

/**
 * Called by `nest build` and `nest start`. The options are read from tsconfig.json.
 * @example { "compilerOptions": { "plugins": ["@tostringer/transformer/nest"] } }
 */
export function before(options: object, program: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  refuseUnknownOptions(options, []);
  return nestTransformer(program);
}
