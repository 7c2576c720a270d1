import { createHash } from "node:crypto";
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { buildSync, type BuildOptions } from "esbuild";
import ts from "typescript";

// CommonJS, because ts-patch and ts-jest load a transformer with `require`.
const common: BuildOptions = {
  platform: "node",
  format: "cjs",
  target: "node20",
  outbase: "src",
  outdir: "dist",
  logLevel: "warning",
};
const sources: string[] = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".ts"),
);

/** It is part of every cache's key. What the transformer takes from the runtime's source counts too. */
const digest = createHash("sha256");
for (const folder of ["src", "../runtime/src"]) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  for (const name of names.sort()) digest.update(readFileSync(`${folder}/${name}`));
}
common.define = { SOURCE_DIGEST: JSON.stringify(digest.digest("hex")) };

rmSync("dist", { recursive: true, force: true });
buildSync({ ...common, entryPoints: sources.filter((name) => name !== "runtime.ts").map((name) => `src/${name}`) });
buildSync({ ...common, entryPoints: ["src/runtime.ts"], bundle: true });

// Node finds the names that an ES module can import from an `export =` only by this pattern, which never runs.
const NAMED_EXPORTS = { jest: "createTransformer, name, factory, version", eslint: "meta, rules, configs" };
for (const [entry, names] of Object.entries(NAMED_EXPORTS)) {
  appendFileSync(`dist/entries/${entry}.js`, `0 && (module.exports = { ${names} });\n`);
}

// Only the entry points are public.
for (const name of sources.filter((each) => /^entries|-types\.ts$/.test(each))) {
  const { outputText } = ts.transpileDeclaration(readFileSync(`src/${name}`, "utf8"), {
    fileName: name,
    compilerOptions: { module: ts.ModuleKind.CommonJS },
  });
  writeFileSync(`dist/${name.replace(/\.ts$/, ".d.ts")}`, outputText);
}
