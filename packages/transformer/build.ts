/**
 * Publishes the transformer as one bundle, since every restart of an app waits for it to load. Each file that a tool loads
 * by its path is a stub, which runs only the modules that it needs. They are CommonJS, because ts-patch and ts-jest load a
 * transformer with `require`.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";

/** The modules in a folder, without their endings. */
function modulesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  return names.map((name) => name.slice(0, -3).replaceAll("\\", "/")).sort();
}

function write(name: string, text: string): void {
  mkdirSync(dirname(`dist/${name}`), { recursive: true });
  writeFileSync(`dist/${name}`, text);
}

const modules: string[] = modulesIn("src");
const loadedByPath: string[] = [
  ...modules.filter((name) => name.startsWith("entries/")),
  ...["cli/main", "hosts/loaders/node-loader", "hosts/loaders/require-loader", "hosts/bun/bun-plugin"],
  ...["hosts/next/turbopack-loader", "hosts/jest/ts-jest-step"],
];

/** The entry for `--import` has a small bundle of its own, since it often needs nothing else in its thread. */
function bundleOf(name: string): string {
  return name === "entries/register" ? "register-bundle.js" : "bundle.js";
}

/** It is part of every cache's key. What the transformer takes from the runtime's source counts too. */
const digest = createHash("sha256");
for (const folder of ["src", "../runtime/src"])
  for (const name of modulesIn(folder)) digest.update(readFileSync(`${folder}/${name}.ts`));

rmSync("dist", { recursive: true, force: true });
const define = { SOURCE_DIGEST: JSON.stringify(digest.digest("hex")) };
for (const bundle of new Set(loadedByPath.map(bundleOf))) {
  const names = loadedByPath.filter((name) => bundleOf(name) === bundle);
  buildSync({
    stdin: {
      contents: names.map((name) => `exports["${name}"] = () => require("./${name}.ts");`).join("\n"),
      resolveDir: "src",
    },
    ...{ bundle: true, packages: "external", platform: "node", format: "cjs", target: "node20" },
    ...{ outfile: `dist/${bundle}`, logLevel: "warning", define },
  });
}

/** Node finds the names that an ES module can import from a stub only by a pattern, which never runs. */
const NAMED_EXPORTS: Record<string, string> = {
  "entries/jest": "createTransformer, name, factory, version",
  "entries/eslint": "meta, rules, configs",
  "entries/nest": "before",
  "hosts/loaders/node-loader": "load",
};

for (const name of loadedByPath) {
  const named = NAMED_EXPORTS[name] ? `0 && (module.exports = { ${NAMED_EXPORTS[name]} });\n` : "";
  const bundle = posix.relative(posix.dirname(name), bundleOf(name));
  write(`${name}.js`, `const { "${name}": run } = require("${bundle}");\nmodule.exports = run();\n${named}`);
}

// Only the entry points are public.
for (const name of modules.filter((each) => /^entries|(?:plugin|public|jest)-types$/.test(each))) {
  const { outputText } = ts.transpileDeclaration(readFileSync(`src/${name}.ts`, "utf8"), {
    fileName: `${name}.ts`,
    compilerOptions: { module: ts.ModuleKind.CommonJS },
  });
  write(`${name}.d.ts`, outputText);
}
