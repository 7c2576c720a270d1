/** Stands in for something that the transformer removes, so that a build without it cannot go unnoticed. */
export function notCompiled<Marker>(name: string): Marker {
  return function () {
    throw new Error(
      `tostringer: the transformer did not run on this use of ${name}, so nothing would be masked. ` +
        `Add { "transform": "@tostringer/transformer" } to compilerOptions.plugins in tsconfig.json and build with ` +
        `tspc (or with "tostringer build", or your bundler's tostringer plugin). Under tsx or Node's type stripping, add ` +
        `--import @tostringer/transformer/register. Import ${name} straight from ` +
        `"@tostringer/runtime": a re-export or a wrapper is not recognised.`,
    );
  } as Marker;
}
