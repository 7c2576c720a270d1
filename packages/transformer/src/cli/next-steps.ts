import { existsSync } from "node:fs";
import { join } from "node:path";
import { readJson } from "../config/json-file.js";
import { PLUGIN_NAME } from "../config/tsconfig.js";
import { FIRST_NATIVE_MAJOR, installedVersion } from "../hosts/core/classic-compiler.js";
import { RUNTIME_MODULE } from "../model/code.js";
import { entryOf } from "../validate/specs.js";

function plugin(host: string, where: string): string {
  return `import tostringer from "${PLUGIN_NAME}/${host}", and put tostringer() first in the plugins of ${where}.`;
}

/** By the package that shows the tool to be in use. */
const TOOLS: Record<string, string> = {
  vite: `Vite: ${plugin("vite", "vite.config")}`,
  vitest: `Vitest: ${plugin("vite", "vitest.config")}`,
  rollup: `Rollup: ${plugin("rollup", "rollup.config")}`,
  rolldown: `Rolldown: ${plugin("rolldown", "rolldown.config")}`,
  esbuild: `esbuild: ${plugin("esbuild", "your build script")}`,
  webpack: `webpack: ${plugin("webpack", "webpack.config")}`,
  "@rspack/core": `Rspack: ${plugin("rspack", "rspack.config")}`,
  tsx: `tsx: run it as 'tsx --import ${PLUGIN_NAME}/register main.ts'.`,
  "ts-jest": `ts-jest: add astTransformers: { before: ["${PLUGIN_NAME}/jest"] } to its options.`,
  "ts-node": "ts-node: install ts-patch, and run it with '--compiler ts-patch/compiler'.",
  "ts-loader": 'ts-loader: install ts-patch, and give it the option compiler: "ts-patch/compiler".',
  "@nestjs/cli": "NestJS: replace 'nest build' with 'npx tostringer build -p tsconfig.build.json'.",
};

function compilerStep(folder: string): string {
  const version = installedVersion("typescript", folder);
  if (version === undefined) return "Install TypeScript, then build with 'npx tostringer build'.";
  const patched = parseInt(version) < FIRST_NATIVE_MAJOR && installedVersion("ts-patch", folder) !== undefined;
  return `TypeScript ${version}: build with '${patched ? "npx tspc" : "npx tostringer build"}' in place of tsc, which does not run the transformer.`;
}

export function nextSteps(folder: string): string[] {
  const manifest = [folder, process.cwd()].map((each) => join(each, "package.json")).find(existsSync);
  const root = manifest === undefined ? undefined : readJson(manifest, [])?.root;
  const uses = (name: string): boolean =>
    ["dependencies", "devDependencies"].some((key) => entryOf(entryOf(root, key), name));
  return [
    ...(installedVersion(RUNTIME_MODULE, folder) === undefined
      ? [`Install ${RUNTIME_MODULE} as a dependency: the generated code imports it.`]
      : []),
    compilerStep(folder),
    ...Object.entries(TOOLS).flatMap(([name, step]) => (uses(name) ? step : [])),
    "After each build, 'npx tostringer check' proves that the output is protected.",
  ];
}
