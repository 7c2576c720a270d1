import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import ts from "typescript";
import { build as viteBuild } from "vite";
import esbuildPlugin from "@tostringer/transformer/esbuild";
import vitePlugin from "@tostringer/transformer/vite";
import { PLUGIN, Project, tsconfig } from "../support/project.js";

const DB = 'export class Db { /** @OutputMask */ login = "PW"; }';
const BUNDLED = { noEmit: true, outDir: undefined, module: "esnext", moduleResolution: "bundler" };

async function check(project, ...flags) {
  const { code, stdout } = await project.cli("check", "--json", ...flags);
  return { code, ...JSON.parse(stdout) };
}

/** Each class that is not protected, with the file at fault. */
function faults({ diagnostics }) {
  return diagnostics.map(({ message }) => /^(\S+) is not protected: (\S+)/.exec(message).slice(1).join(" ")).sort();
}

function bundle(project, entry, outfile, options) {
  const paths = { entryPoints: [project.path(entry)], outfile: project.path(outfile) };
  return build({ ...paths, bundle: true, format: "esm", ...options });
}

test("passes only on output that was built from today's rules", async () => {
  const project = Project.of({ "db.ts": 'export class Db { /** @OutputMask */ login = "PW"; ssn = "PW"; }' });
  const fails = async (message) =>
    expect(await project.cli("check")).toMatchObject({ code: 1, stdout: expect.stringContaining(message) });

  await fails("TS91021: Db is not protected: dist/db.js does not exist");
  expect(await project.cli("check", "--markers-only")).toMatchObject({ code: 0 });
  await project.tsc();
  await fails("dist/db.js has no generated code");
  await project.cli("build");
  expect(await project.cli("check")).toMatchObject({ code: 0, stdout: "Protected: 1 type in 1 file." });
  project.edit("tsconfig.json", '"transform"', '"secretNames": ["ssn"], "transform"');
  await fails("was built from other rules");
  project.edit("src/db.ts", "OutputMask", "OutputMsk");
  const { diagnostics } = JSON.parse((await project.cli("check", "--json")).stdout);
  expect(diagnostics).toMatchObject([{ file: "src/db.ts", line: 1, column: 23, code: 91012 }]);
});

describe("no chunk vouches for another", () => {
  const CLASSES = ["Account", "Db", "Derived", "Dto", "Login"];
  const SOURCES = {
    "model.ts": `${DB}
      export class Dto { /** @OutputMask */ pin!: string; }
      export class Derived extends Db { /** @OutputMask */ iban = "PW"; }
      export class Login { constructor(/** @OutputMask */ readonly code: string) {} }
      /** @OptionsToString */ export class Account {
        static kind = "a"; #key = "PW"; owner: string; seen?: boolean;
        constructor(owner: string) { this.owner = owner; if (owner) this.seen = true; }
        get key() { return this.#key; }
      }`,
    "main.ts": 'export * from "./model.js";',
    // These only look like marked ones.
    "other.ts": 'export class Guest { login = "guest"; } export class Wider { login = "PW"; role = 1; }',
  };

  test("however the other was compiled", async () => {
    const project = Project.of(SOURCES, { compiler: BUNDLED });
    const loose = { compilerOptions: { useDefineForClassFields: false } };
    const BARE = {
      "plain.js": {},
      "minified.js": { minify: true },
      "lowered.js": { minify: true, target: "es2017" },
      "assigned.js": { minify: true, tsconfigRaw: loose },
      "mapped.js": { minify: true, sourcemap: true },
    };
    for (const minify of [false, true]) {
      await bundle(project, "src/main.ts", `out/good-${minify}.js`, { minify, plugins: [esbuildPlugin()] });
      await bundle(project, "src/other.ts", `out/other-${minify}.js`, { minify });
    }
    expect(await check(project, "--out", "out")).toMatchObject({ code: 0, checked: 5 });

    for (const [name, options] of Object.entries(BARE)) await bundle(project, "src/main.ts", `out/${name}`, options);
    const minified = project.read("out/minified.js");
    const es5 = { target: "es5", ignoreDeprecations: "6.0" };
    const WRAPPED = {
      "eval.js": `eval(${JSON.stringify(minified)})`,
      "inline.js": `new Worker(new Blob([atob("${btoa(minified)}")]))`,
      "page.html": `<p>Hello</p><script type="module">${minified}</script>`,
      "packed.js.gz": gzipSync(minified),
      "stale.js": project.read("out/good-true.js").replace(/ts1-\w{12}/g, "ts1-000000000000"),
    };
    for (const [name, text] of Object.entries(WRAPPED)) project.write({ [`out/${name}`]: text });
    project.write({ "out/es5.js": ts.transpile(DB, es5) });

    const files = Object.keys({ ...BARE, ...WRAPPED });
    const expected = [...CLASSES.flatMap((name) => files.map((file) => `${name} out/${file}`)), "Db out/es5.js"];
    expect(faults(await check(project, "--out", "out"))).toEqual(expected.sort());
  });

  test("a Vite worker, in a solution whose root has the rules", async () => {
    const project = new Project({
      "package.json": { type: "module", devDependencies: { vite: "*" } },
      "tsconfig.json": {
        files: [],
        references: [{ path: "tsconfig.app.json" }],
        compilerOptions: { plugins: [{ ...PLUGIN, secretNames: ["ssn"] }] },
      },
      "tsconfig.app.json": { ...tsconfig({ ...BUNDLED, plugins: undefined }), exclude: ["src/worker.ts"] },
      "index.html": '<script type="module" src="/src/main.ts"></script>',
      "src/db.ts": "/** @OptionsToString */ export class Db { ssn = 'PW'; }",
      "src/main.ts": `import { Db } from "./db"; console.log(new Db());
        new Worker(new URL("./worker.ts", import.meta.url));`,
      "src/worker.ts": `import { Db } from "./db";
        class Job { /** @OutputMask */ ticket = "PW"; } console.log(new Db(), new Job());`,
    });
    const buildWith = (plugins) =>
      viteBuild({
        ...{ root: project.folder, configFile: false, logLevel: "silent", plugins },
        worker: { rolldownOptions: { output: { entryFileNames: "worker.js" } }, plugins: () => [] },
      });
    // The plugin without the hook by which it reaches workers.
    await buildWith([{ name: "page", enforce: "pre", transform: [vitePlugin()].flat()[0].transform }]);
    expect(faults(await check(project))).toEqual(["Db dist/worker.js", "Job dist/worker.js"]);
  });
});

test("looks in a bundler's folder beside the compiler's, and is silent about nothing in them", async () => {
  const project = Project.of({ "db.ts": DB }, { compiler: { outDir: "lib" } });
  await project.write({ "package.json": { type: "module", devDependencies: { vite: "*" } } }).cli("build");
  project.write({ "dist/app.js": DB });
  expect(faults(await check(project))).toEqual(["Db dist/app.js"]);

  project.write({ "dist/app.js": 'printer("ts1-000000000000")', "dist/app.zip": "", "dist/app.d.ts": "" });
  expect((await project.cli("check")).stdout.split("\n")).toEqual([
    "No fault was found in 1 type in 1 file, but some of the output could not be read.",
    "Not checked: dist/app.zip",
    "Not checked: generated code in dist/app.js that is a library's, or is left from an earlier build",
  ]);
});

test("finds a copy wherever in the project a tool has put it", async () => {
  const project = Project.of({ "db.ts": DB });
  await project.cli("build");
  project.write({
    "lib/cjs/package.json": { type: "commonjs" },
    "public/vendor.js": "class a {} class Guest { login = 1; role = 2; }",
    "old/db.js": project.read("dist/db.js").replace(/ts1-\w{12}/g, "ts1-000000000000"),
    ...{ "other/tsconfig.json": {}, "other/dist/db.js": DB, ".cache/db.js": DB },
  });
  expect(await check(project)).toMatchObject({ code: 0, notChecked: [expect.stringContaining("old/db.js")] });

  await bundle(project, "src/db.ts", "lib/cjs/db.js", { format: "cjs" });
  await bundle(project, "src/db.ts", "app.min.js", { minify: true });
  expect(faults(await check(project))).toEqual(["Db app.min.js", "Db lib/cjs/db.js"]);
  expect(await check(project, "--out", "dist")).toMatchObject({ code: 0 });
});

test("a copy that it cannot be sure of is named", async () => {
  const sources = {
    "dto.ts": "export class Dto { /** @OutputMask */ pin!: string; }",
    "child.ts": "export class Child extends Array { /** @OutputMask */ pin!: string; }",
  };
  const project = Project.of(sources, { compiler: { target: "es2021" } });
  await project.cli("build");
  for (const name of ["dto", "child"]) await bundle(project, `src/${name}.ts`, `lambda/${name}.js`, { minify: true });
  expect((await project.cli("check")).stdout.split("\n")).toEqual([
    "No fault was found in 2 types in 2 files, but some of the output is in doubt.",
    "Not checked: lambda/child.js, which may have a copy of Child of src/child.ts with no generated code",
    "Not checked: lambda/dto.js, which may have a copy of Dto of src/dto.ts with no generated code",
  ]);
});

test("says when a class may have been dropped as unused", async () => {
  const project = Project.of({ "db.ts": DB }, { compiler: BUNDLED }).write({ "out/a.js": "" });
  const message = async () => (await check(project, "--out", "out")).diagnostics[0].message;
  expect(await message()).toContain("the bundler has dropped it");
  project.write({ "out/a.js": DB });
  expect(await message()).not.toContain("dropped");
});

test("finding nothing is not called protected", async () => {
  const project = Project.of({ "main.ts": "export {};" }).write({ "scripts/seed.ts": DB });
  expect(await project.cli("check")).toMatchObject({ code: 1, stdout: expect.stringContaining("TS91022") });
  expect(await project.cli("check", "--allow-empty")).toMatchObject({
    code: 0,
    stdout:
      "Nothing to check: there is no marked class, printer or masked call in tsconfig.json.\n" +
      "Not checked: scripts/seed.ts, which has markers and is not part of the project",
  });
});

test("reads the script blocks of components, and names the output that it cannot read", async () => {
  const component = (name) =>
    `<p>Hello</p>\n<script lang="ts">\nclass ${name} { /** @OutputMask */ pin = "PW"; }\n</script>`;
  const project = Project.of({ "A.vue": component("Card"), "B.svelte": component("Safe") }, { compiler: BUNDLED });
  const result = await check(
    project.write({ "out/a.js": "", "out/a.zip": "", "out/node_modules/x.js": "" }),
    "--out",
    "out",
  );
  expect(result).toMatchObject({
    notChecked: ["out/a.zip", "out/node_modules"],
    diagnostics: [
      { file: "src/A.vue", line: 3, column: 7, code: 91021 },
      { file: "src/B.svelte", line: 3, column: 7, code: 91021 },
    ],
  });
});

const builtBy = (tsConfigPath) => ({ compilerOptions: { tsConfigPath } });
const MONOREPO = {
  "nest-cli.json": { ...builtBy("c.json"), projects: { a: builtBy("a.json"), b: builtBy("b.json") } },
};

test("one app of a monorepo does not vouch for another", async () => {
  const project = new Project({
    "package.json": { type: "module", scripts: { build: "nest build" } },
    "nest-cli.json": builtBy("apps/a/tsconfig.app.json"),
    "apps/a/tsconfig.app.json": tsconfig({ outDir: "../../dist/a" }),
    "apps/a/src/db.ts": DB,
    "apps/b/src/job.ts": 'export class Job { /** @OutputMask */ ticket = "PW"; }',
  }).write({ "tsconfig.json": { files: [], references: [{ path: "apps/a/tsconfig.app.json" }] } });
  await project.cli("build");
  expect(await check(project)).toMatchObject({ code: 0, notChecked: [expect.stringContaining("apps/b/src/job.ts")] });
  await bundle(project, "apps/b/src/job.ts", "dist/b/main.js");
  expect(faults(await check(project))).toEqual(["Job dist/b/main.js"]);
});

test.each([
  ["Nest's", { "nest-cli.json": {} }, "nest build", ["tsconfig.build.json"]],
  ["nest-cli.json's", { "nest-cli.json": { compilerOptions: { tsConfigPath: "a.json" } } }, "nest build", ["a.json"]],
  ["every app's", MONOREPO, "nest build --all", ["a.json", "b.json"]],
  ["each built app's", MONOREPO, "nest build b && nest build", ["b.json", "c.json"]],
  ["the scripts'", {}, "npm run esm && tspc --project b.json", ["b.json", "a.json"]],
  ["the compiler's own", {}, "tspc", ["tsconfig.json"]],
])("takes %s tsconfig", async (_, files, build, projects) => {
  const child = { extends: "./tsconfig.json" };
  const project = Project.of({ "db.ts": "" }, { compiler: { noLib: true, lib: undefined } }).write({
    "package.json": { scripts: { build, esm: "tsc --noEmit -p c.json; tspc -p a.json" } },
    ...{ "tsconfig.build.json": child, "a.json": child, "b.json": child, "c.json": child, ...files },
  });
  expect(await check(project, "--markers-only")).toMatchObject({ projects });
});

test("says that Nest's swc builder cannot protect", async () => {
  const project = Project.of({ "db.ts": DB }).write({
    "nest-cli.json": { compilerOptions: { builder: "swc" } },
    "dist/db.js": DB,
  });
  expect((await project.cli("check")).stdout).toContain("Nest's swc builder runs no plugin");
});
