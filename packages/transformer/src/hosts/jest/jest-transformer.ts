/** A Jest transformer that runs before another. */
import { createHash } from "node:crypto";
import { requireFrom } from "../../config/installed.js";
import { publishedFile } from "../../config/paths.js";
import { editModule } from "../core/edit-module.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { Workspace } from "../core/project/workspace.js";
import type { JestOptions, JestTransformer, TransformOptions } from "./jest-types.js";

interface TransformerModule extends JestTransformer {
  default?: TransformerModule;
  createTransformer?(options: object): JestTransformer;
}

interface TsJestOptions {
  astTransformers?: { before?: unknown[] };
}

function withOurStep(options: TsJestOptions): TsJestOptions {
  const before = [publishedFile("hosts/jest/ts-jest-step"), ...(options.astTransformers?.before ?? [])];
  return { ...options, astTransformers: { ...options.astTransformers, before } };
}

function loadTransformer(name: string, options: object): JestTransformer {
  const loaded = requireFrom(process.cwd())(name) as TransformerModule;
  const module = loaded.default ?? loaded;
  return module.createTransformer?.(options) ?? module;
}

export function createTransformer(options: JestOptions | undefined): JestTransformer {
  refuseUnknownOptions(options, ["use", "tsconfig"]);
  if (!options?.use)
    throw new Error(
      'tostringer: name the transformer to run next, as in ["@tostringer/transformer/jest", { "use": "@swc/jest" }].',
    );
  const [name, stated] = typeof options.use === "string" ? [options.use, {}] : options.use;
  const isTsJest = /(?:^|[\\/])ts-jest(?:$|[\\/])/.test(name);
  const transformerConfig = isTsJest ? withOurStep(stated) : stated;
  const next = loadTransformer(name, transformerConfig);
  const workspace = new Workspace(options.tsconfig);

  const edit = (code: string, path: string): string => editModule(workspace, path, code)?.code ?? code;
  const forNext = (given: TransformOptions): TransformOptions => ({ ...given, transformerConfig });
  return {
    canInstrument: next.canInstrument,
    // The edited text is the one key that is sure to change with the options and types that it was made from.
    getCacheKey: (code, path, given) =>
      createHash("sha256")
        .update(next.getCacheKey?.(code, path, forNext(given)) ?? JSON.stringify([path, given]))
        .update(edit(code, path))
        .digest("hex"),
    process: (code, path, given) => next.process(isTsJest ? code : edit(code, path), path, forNext(given)),
  };
}
