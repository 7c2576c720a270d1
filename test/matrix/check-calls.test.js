import { rmSync } from "node:fs";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import ts from "typescript";
import { build as viteBuild } from "vite";
import esbuildPlugin from "@tostringer/transformer/esbuild";
import vitePlugin from "@tostringer/transformer/vite";
import { Project } from "../support/project.js";

const SOURCES = {
  "log.ts": 'import { createLogger } from "@tostringer/runtime/pino"; export const log = createLogger();',
  "barrel.ts": 'export { stringify } from "@tostringer/runtime";',
  "copy.ts": `import * as runtime from "@tostringer/runtime";
    export const copy = (id: string) => runtime.redact({ ssn: id, customerName: id });`,
  "dumped.ts": `import { dump } from "@tostringer/runtime";
    export const show = (port: number) => dump(port).concat(" is listening");`,
  "guarded.ts": 'import { log } from "./log.js"; export function note(id: string) { log.info(`saved order ${id} é`); }',
  "stripped.ts": `import { dump } from "@tostringer/runtime";
    export function trace(id: string, other: Console) { console.debug("traced order", dump(id)); other.debug(id); }`,
  "main.ts": ["barrel", "copy", "dumped", "guarded", "stripped"]
    .map((name) => `export * from "./${name}.js";`)
    .join(""),
};
const PLUGIN = { secretNames: ["ssn"], logging: { loggers: { log: "pino", console: "console" }, strip: ["debug"] } };
const FILES = ["barrel", "copy", "dumped", "guarded", "log", "stripped"].map((name) => `src/${name}.ts`);

async function check(project, ...flags) {
  const { code, stdout } = await project.cli("check", "--json", ...flags);
  const result = JSON.parse(stdout);
  return { code, ...result, files: [...new Set(result.diagnostics.map(({ file }) => file))].sort() };
}

test("each rewritten call must be in its own file, with today's policy", async () => {
  const project = Project.of(SOURCES, { plugin: PLUGIN });
  await project.cli("build", "-p", ".");
  expect((await project.cli("check")).stdout).toBe("Protected: 6 calls in 6 files.");

  const compiled = project.read("dist/log.js");
  project.write({ "dist/log.js": ts.transpile(SOURCES["log.ts"], { module: "esnext" }) });
  for (const flags of [[], ["--out", "dist"]])
    expect((await check(project, ...flags)).diagnostics).toMatchObject([
      {
        file: "src/log.ts",
        column: 77,
        message: expect.stringContaining("createLogger(...) is not protected: dist/log.js"),
      },
    ]);

  project.write({ "dist/log.js": compiled }).edit("tsconfig.json", '"ssn"', '"ssn", "iban"');
  expect((await check(project)).files).toEqual(["src/barrel.ts", "src/copy.ts", "src/dumped.ts", "src/log.ts"]);

  for (const [name, text] of Object.entries(SOURCES))
    project.write({ [`dist/${name.replace(".ts", ".js")}`]: ts.transpile(text, { module: "commonjs" }) });
  expect((await check(project, "--allow-empty")).files).toEqual(FILES);
});

test("a call that only looks like a masked call of another file raises no doubt, even if the files share a name", async () => {
  const project = Project.of({
    "masked.ts": `export interface User { /** @OutputMask */ mail: string }
      export const note = (user: User) => console.log("signed in again", user);`,
    "plain.ts":
      'export const note = (id: number) => console.log("signed in again", id, "from another device"); console.log("the server has started");',
    "users/index.ts": `import type { User } from "../masked.js";
      export const note = (user: User) => console.log("saved", user);`,
    "orders/index.ts": 'export const note = (id: number) => console.log("saved", id);',
    "index.ts": 'export const note = (name: string) => console.log("saved", name);',
  });
  await project.cli("build", "-p", ".");
  expect(await check(project)).toMatchObject({ diagnostics: [], checkedCalls: 2, notChecked: [] });

  // A source map tells the files apart wherever their output is. A real copy is still found.
  const transpiled = (name) => ts.transpile(project.read(`src/${name}`), { module: "esnext" });
  project.write({
    "dist/chunk.js": transpiled("orders/index.ts"),
    "dist/chunk.js.map": { sources: ["../src/orders/index.ts"] },
    "dist/old/users/index.js": transpiled("users/index.ts"),
  });
  expect((await check(project, "--out", "dist")).diagnostics).toMatchObject([
    { file: "src/users/index.ts", message: expect.stringContaining("dist/old/users/index.js has a copy of it") },
  ]);
});

describe("in bundles", () => {
  const compiler = { noEmit: true, outDir: undefined, module: "esnext", moduleResolution: "bundler" };
  const bundle = (project, outfile, options) =>
    build({
      ...{ entryPoints: [project.path("src/main.ts")], outfile: project.path(outfile) },
      ...{ bundle: true, minify: true, platform: "node", format: "esm", ...options },
    });

  const manualChunks = (id) => (/node_modules|packages.runtime/.test(id) ? "vendor" : undefined);

  test("no bundle vouches for another, and none passes without the plugin", async () => {
    const project = Project.of(SOURCES, { plugin: PLUGIN, compiler });
    await bundle(project, "out/good.js", { plugins: [esbuildPlugin()] });
    await viteBuild({
      ...{ root: project.folder, configFile: false, logLevel: "silent", plugins: [vitePlugin()] },
      // The runtime and pino go in a chunk of their own, which rightly has no generated code.
      ssr: { noExternal: true },
      build: { ssr: "src/main.ts", minify: true, outDir: "out/vite", rolldownOptions: { output: { manualChunks } } },
    });
    for (const out of ["out/good.js", "out/vite"])
      expect(await check(project, "--out", out)).toMatchObject({ code: 0, checkedCalls: 6, notChecked: [] });

    await bundle(project, "out/bare.js");
    expect(await check(project, "--out", "out")).toMatchObject({
      files: ["src/copy.ts", "src/dumped.ts", "src/guarded.ts", "src/stripped.ts"],
      // Nothing is left by which to know these files.
      notChecked: [/^out\/bare\.js, .* of src\/barrel\.ts/, /^out\/bare\.js, .* of src\/log\.ts/].map((each) =>
        expect.stringMatching(each),
      ),
    });
    rmSync(project.path("out"), { recursive: true });
    await bundle(project, "out/bare.js");
    expect((await check(project, "--out", "out")).files).toEqual(FILES);
  });

  test("a call that was dropped as unused is named, and fails nothing", async () => {
    const main = 'import "./dumped.js"; export * from "./copy.js";';
    const { "copy.ts": copy, "dumped.ts": dumped } = SOURCES;
    const project = Project.of({ "copy.ts": copy, "dumped.ts": dumped, "main.ts": main }, { plugin: PLUGIN, compiler });
    const footer = { js: 'library("ts1-000000000000");' };
    await bundle(project, "out/main.js", { plugins: [esbuildPlugin()], footer });
    expect(await project.cli("check", "--out", "out")).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /^No fault was found .*\nNot checked: dump\(\.\.\.\) of src\/dumped\.ts, .* unused\n.* a library's/,
      ),
    });
  });
});
