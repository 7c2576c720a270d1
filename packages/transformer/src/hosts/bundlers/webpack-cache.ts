import type { Workspace } from "../core/project/workspace.js";

type CacheOption = boolean | { type?: string; version?: string } | undefined;

/** webpack, or Rspack, whose first major version has the persistent cache among its experiments. */
export interface CachingCompiler {
  context: string;
  options: { cache?: CacheOption; experiments?: { cache?: CacheOption } };
}

/**
 * Adds our fingerprint to the version of a persistent cache. The cache cannot otherwise tell that the transformer, or a
 * package of shared options, has changed.
 */
export function keyCache({ context, options }: CachingCompiler, workspace: Workspace): void {
  for (const cache of [options.cache, options.experiments?.cache]) {
    if (typeof cache === "object" && cache.type !== "memory")
      cache.version = `${cache.version ?? ""}|tostringer-${workspace.fingerprintAt(context)}`;
  }
}
