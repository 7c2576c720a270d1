/** For each bundler, a script that builds `src/main.ts` and `src/crash.ts` into `out`, minified. `--watch` goes on. */
const HEAD = `const watching = process.argv.includes("--watch");
const entries = { main: "./src/main.ts", crash: "./src/crash.ts" };
`;

const rollupLike = (name, imports, options) => `import { ${name}, watch } from "${name}";
import tostringer from "@tostringer/transformer/${name}";
${imports}
const options = { input: entries, ${options} };
if (watching) watch(options);
else await (await ${name}(options)).write(options.output);`;

const webpackLike = (name, from, rule) => `import bundler from "${from}";
import tostringer from "@tostringer/transformer/${name}";
const compiler = bundler({
  mode: "production", cache: watching, target: "node", devtool: "source-map", entry: entries,
  output: { path: process.cwd() + "/out", module: true, filename: "[name].js" }, experiments: { outputModule: true },
  resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
  module: { rules: [{ test: /\\.ts$/, ${rule} }] },
  plugins: [tostringer()],
});
function done(error, stats) {
  if (error || stats.hasErrors()) console.error(error ?? stats.toString("errors-only")), (process.exitCode = 1);
}
if (watching) compiler.watch({}, done);
else compiler.run(done);`;

const SCRIPTS = {
  vite: `import { build } from "vite";
    import tostringer from "@tostringer/transformer/vite";
    await build({
      plugins: [tostringer()], ssr: { noExternal: true },
      build: { ssr: true, outDir: "out", minify: true, sourcemap: true, watch: watching ? {} : null, rollupOptions: { input: entries } },
    });`,
  esbuild: `import { build, context } from "esbuild";
    import tostringer from "@tostringer/transformer/esbuild";
    const options = { entryPoints: entries, outdir: "out", bundle: true, format: "esm", minify: true, sourcemap: true, plugins: [tostringer()] };
    await (watching ? (await context(options)).watch() : build(options));`,
  rolldown: rollupLike(
    "rolldown",
    "",
    'plugins: [tostringer()], output: { dir: "out", minify: true, sourcemap: true }',
  ),
  rollup: rollupLike(
    "rollup",
    'import esbuild from "rollup-plugin-esbuild";',
    'external: [/^@tostringer/], plugins: [tostringer(), esbuild({ minify: true })], output: { dir: "out", sourcemap: true }',
  ),
  webpack: webpackLike("webpack", "webpack", 'loader: "esbuild-loader", options: { target: "es2022" }'),
  rspack: webpackLike(
    "rspack",
    "@rspack/core",
    'loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }',
  ),
};

export const BUNDLERS = Object.keys(SCRIPTS);
export const BUNDLER_FILES = Object.fromEntries(BUNDLERS.map((name) => [`${name}.mjs`, HEAD + SCRIPTS[name]]));
export const BUNDLER_PACKAGES = [
  "vite@8",
  "esbuild@0.28",
  "rolldown@1",
  "rollup@4",
  "rollup-plugin-esbuild@6",
  "webpack@5",
  "esbuild-loader@4",
  "@rspack/core@2",
];
