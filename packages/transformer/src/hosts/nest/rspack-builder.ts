const RSPACK = /[\\/]@rspack[\\/]core[\\/]/;

/**
 * Nest's rspack builder, which `nest generate app` switches a project to, loads our plugin and never calls it. It loads
 * Rspack in the same tick, and by then has loaded the project's configuration of it.
 */
export function refuseBareRspack(rspackEntry: string): void {
  process.nextTick(() => {
    if (rspackEntry in require.cache || !Object.keys(require.cache).some((path) => RSPACK.test(path))) return;
    throw new Error(
      "tostringer: Nest's rspack builder calls no Nest plugin, so the output would be unprotected. " +
        "Add @tostringer/transformer/rspack to rspack.config.js, as 'tostringer init --yes' does.",
    );
  });
}
