import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PLUGIN, Project, ROOT, temporaryFolder, tsconfig } from "../support/project.js";

const ENTRY = '{ "transform": "@tostringer/transformer", "match": "name" }';
const DB = 'export class Db { /** @OutputMask */ login = "PW"; }';

describe("the plugin entry", () => {
  const BEFORE = '{\n\t// Ours.\n\t"compilerOptions": {\n\t\t"strict": true // Always.\n\t},\n}\n';
  const AFTER = `{\n\t// Ours.\n\t"compilerOptions": {\n\t\t"strict": true, // Always.\n\t\t"plugins": [${ENTRY}]\n\t},\n}\n`;

  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["a BOM and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["Latin-1", (text) => Buffer.from(text.replace("Ours", "Café"), "latin1")],
  ])("keeps comments, layout and %s, and is safe to run twice", async (_, save) => {
    const project = new Project({ "tsconfig.json": save(BEFORE) });
    expect((await project.cli("init")).stdout).toMatch(/^Added the plugin to tsconfig\.json\./);
    expect((await project.cli("init")).stdout).toMatch(/^tsconfig\.json already has the plugin\./);
    expect(readFileSync(project.path("tsconfig.json"))).toEqual(save(AFTER));
  });

  test.each([
    ["{}", `{ "compilerOptions": { "plugins": [${ENTRY}] } }`],
    [
      '{ "compilerOptions": { "plugins": [{ "name": "x" }] } }',
      `{ "compilerOptions": { "plugins": [{ "name": "x" }, ${ENTRY}] } }`,
    ],
    [
      '{ "extends": "./base.json" }',
      `{ "extends": "./base.json", "compilerOptions": { "plugins": [${ENTRY}, {"name":"x"}] } }`,
    ],
  ])("%s", async (before, after) => {
    const project = new Project({
      "tsconfig.json": before,
      "base.json": { compilerOptions: { plugins: [{ name: "x" }] } },
    });
    await project.cli("init");
    expect(project.read("tsconfig.json")).toBe(after);
  });

  test("leaves a broken file as it is", async () => {
    const project = new Project({ "tsconfig.json": '{ "a" 1 }' });
    expect(await project.cli("init")).toMatchObject({ code: 1, stdout: expect.stringContaining("TS91019") });
    expect(project.read("tsconfig.json")).toBe('{ "a" 1 }');
  });

  test("restates an entry that the file's own plugins had replaced", async () => {
    const project = new Project({
      "tsconfig.json": '{ "extends": "./config/base.json", "compilerOptions": { "plugins": [{ "name": "next" }] } }',
      "config/base.json": { compilerOptions: { plugins: [{ ...PLUGIN, extends: "./rules.json" }] } },
    });
    await project.cli("init");
    expect(JSON.parse(project.read("tsconfig.json")).compilerOptions.plugins).toEqual([
      { name: "next" },
      { ...PLUGIN, extends: "./config/rules.json" },
    ]);
  });
});

describe("--yes", () => {
  const init = async (project, ...flags) => JSON.parse((await project.cli("init", "--json", ...flags)).stdout);
  const scriptsOf = (project) => JSON.parse(project.read("package.json")).scripts;
  const using = (...names) => ({ devDependencies: Object.fromEntries(names.map((name) => [name, "*"])) });

  test("makes a tsc project build protected, though tsc has left its build info", async () => {
    const manifest = (compiler, check = "") =>
      `{\r\n\t"type": "module",\r\n\t"scripts": {\r\n\t\t"build": "${compiler} -p .${check}",\r\n` +
      `\t\t"dev": "run-both \\"${compiler} -w\\" \\"tsc-alias -w\\"", "types": "tsc --noEmit"\r\n\t}\r\n}`;
    const project = Project.of({ "db.ts": DB }, { compiler: { incremental: true } });
    await project.write({ "package.json": manifest("tsc") }).tsc();

    expect(await init(project)).toMatchObject({ changed: [], nextSteps: { length: 4 } });
    expect(await init(project, "--yes")).toMatchObject({ changed: ["package.json", "tsconfig.tsbuildinfo"] });
    expect(project.read("package.json")).toBe(manifest("tspc", " && tostringer check"));
    expect(await init(project, "--yes")).toMatchObject({ changed: [], nextSteps: [] });
    await project.build();
    expect(String(new (project.load("db.js").Db)())).toBe('Db(login="**")');
  });

  test("adds Nest's plugin to each list in force, and lets a project with no markers build", async () => {
    const project = Project.of({ "main.ts": "export {};" }).write({
      "package.json": {
        scripts: { build: "nest build" },
        jest: { transform: { ts$: "ts-jest" } },
        ...using("ts-loader"),
      },
      "nest-cli.json": {
        compilerOptions: { deleteOutDir: true },
        projects: { api: { compilerOptions: { plugins: ["@nestjs/swagger"] } }, lib: {} },
      },
    });
    expect(await init(project, "--yes")).toMatchObject({ nextSteps: [] });
    expect(await init(project, "--yes")).toMatchObject({ changed: [] });
    expect(JSON.parse(project.read("nest-cli.json"))).toEqual({
      compilerOptions: { deleteOutDir: true, plugins: ["@tostringer/transformer/nest"] },
      projects: { api: { compilerOptions: { plugins: ["@nestjs/swagger", "@tostringer/transformer/nest"] } }, lib: {} },
    });
    expect(JSON.parse(project.read("package.json"))).toMatchObject({
      scripts: { build: "nest build && tostringer check --allow-empty" },
      jest: { transform: { ts$: ["@tostringer/transformer/jest", { use: "ts-jest" }] } },
    });
  });

  test.each([
    [{ builder: { type: "swc" } }, "nest build", /swc builder runs no plugin/],
    [{}, "nest build -b swc", /swc builder runs no plugin/],
    [{ builder: { type: "rspack", options: { configPath: "own.mjs" } } }, "nest build", /own.mjs.*transformer\/rspack/],
  ])("leaves Nest's %j, '%s' to the user", async (compilerOptions, build, step) => {
    const project = Project.of({}).write({
      "package.json": { scripts: { build } },
      "nest-cli.json": { compilerOptions },
    });
    expect((await init(project)).nextSteps[0]).toMatch(step);
  });

  test("edits each configuration that a script names, and knows what a script alone uses", async () => {
    const scripts = {
      build: "nest build",
      fast: "nest start --watch -b swc",
      test: "vitest run",
      e2e: "vitest run --config ./vitest.config.e2e.ts",
      load: "vitest --config=test/vitest.load.js",
    };
    const FILES = ["vitest.config.ts", "vitest.config.e2e.ts", "test/vitest.load.js"];
    const project = Project.of({ "db.ts": DB }).write({
      "package.json": { scripts, ...using("vite", "vitest") },
      "nest-cli.json": {},
      ...Object.fromEntries(FILES.map((name) => [name, "export default {};"])),
    });
    expect((await init(project, "--yes")).nextSteps).toEqual([expect.stringMatching(/^The script 'fast': .* swc /)]);
    for (const name of FILES) expect(project.read(name)).toContain("{ plugins: [tostringer()] }");
    expect(await init(project, "--yes")).toMatchObject({ changed: [] });
  });

  test("writes a configuration for a Vite project that has none", async () => {
    const project = Project.of({ "main.ts": `${DB} console.log(\`\${new Db()}\`);` }).write({
      "package.json": { type: "module", scripts: { build: "vite build" }, ...using("vite") },
    });
    expect((await init(project, "--yes")).nextSteps).toEqual([]);
    await project.node(join(ROOT, "node_modules/vite/bin/vite.js"), "build", "--ssr", "src/main.ts");
    expect(await project.print()).toBe('Db(login="**")');
    expect(await init(project, "--yes")).toMatchObject({ changed: [] });
  });

  test("rewrites a command, and never the name of a script", async () => {
    const KEPT = [
      "yarn tsc",
      "pnpm run tsc",
      "run-s clean tsc",
      'npm-run-all "tsc -- -w"',
      "pnpm -r tsc",
      'echo "tsc ran"',
    ];
    const CHANGED = [
      "tsc",
      "npx tsc",
      "yarn exec tsc",
      "cross-env A=1 tsc 2>&1",
      "dotenv -- tsc",
      'concurrently "tsc" npm:tsc',
    ];
    const scripts = { ...[...KEPT, ...CHANGED], tsc: "tsc", "make:js": "npm run tsc", build: "run-s make:*" };
    const project = Project.of({ "db.ts": DB }).write({ "package.json": { scripts } });
    expect(await init(project, "--yes")).toMatchObject({ nextSteps: [] });
    expect(scriptsOf(project)).toEqual({
      ...scripts,
      ...[...KEPT, ...CHANGED.map((script) => script.replace("tsc", "tspc"))],
      tsc: "tspc",
      build: "run-s make:* && tostringer check",
    });
  });

  test("leaves to the user what an edit would break or not protect, and names the right file", async () => {
    const FILES = {
      "rollup.config.js":
        'import typescript from "@rollup/plugin-typescript"; export default { plugins: [typescript()] };',
      "webpack.config.js": 'module.exports = { module: { rules: [{ loader: "ts-loader" }] } };',
      "vite.config.js": "const config = { plugins: [] }; if (dev) config.plugins = [other()]; export default config;",
      "rspack.config.js": "module.exports = {}; module.exports.plugins = [];",
      "next.config.js": "const config = {}; module.exports = config; config.webpack = extend;",
      "bundle.js": "const config = {}; Object.assign(config, shared); export default config;",
    };
    const scripts = { build: "tspc && bun build src/db.ts", pack: "rolldown -c bundle.js" };
    const tools = using("next", "vite", "rollup", "rolldown", "tsup", "webpack", "ts-loader", "@rspack/core");
    const project = Project.of({ "db.ts": DB }).write({ ...FILES, "package.json": { scripts, tsup: {}, ...tools } });
    expect((await init(project, "--yes")).nextSteps).toEqual(
      [
        ...[/^Next/, /^Vite/, /^Rollup: .*factory: transformer/, /^Rolldown: .*bundle\.js/],
        ...[/^tsup: .* from package\.json to a new tsup\.config\.mjs/, /^webpack: .*ts-patch\/compiler/, /^Rspack/],
        ...[/^The script 'build': the 'bun build' command takes no plugin/, /^After each build/],
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    for (const [name, text] of Object.entries(FILES)) expect(project.read(name)).toBe(text);
  });

  test("names what masks Sentry, OpenTelemetry, the console and the environment", async () => {
    const dependencies = using("@sentry/node", "@opentelemetry/sdk-node", "express", "dotenv");
    const project = Project.of({ "main.ts": "" }).write({
      "package.json": { scripts: { build: "tspc" }, ...dependencies },
    });
    const { nextSteps, suggestions } = await init(project, "--yes");
    expect(nextSteps.join()).toMatch(/maskingIntegration.*maskingExporter/);
    expect(suggestions.join()).toMatch(/maskConsole.*maskValues/);
  });

  test("keeps a directive first, and names the adapter of each logger that has none yet", async () => {
    const project = Project.of({ "log.ts": 'export * from "@tostringer/runtime/winston";' }).write({
      "package.json": { scripts: { build: "tspc" }, ...using("webpack", "pino", "winston") },
      "webpack.config.js": '// Ours.\n"use strict";\n\nmodule.exports = {};',
    });
    expect((await init(project, "--yes")).nextSteps).toEqual([expect.stringContaining('"@tostringer/runtime/pino"')]);
    expect(project.read("webpack.config.js")).toMatch(/^\/\/ Ours\.\n"use strict";\n\nconst tostringer = require/);
  });

  test("makes each script that runs TypeScript load the transformer", async () => {
    const LOADER = "--import @tostringer/transformer/register";
    const scripts = {
      build: "tspc",
      dev: "node --import=tsx src/main.ts",
      seed: "node --import tsx/esm src/main.ts && tsx src/main.ts",
      watch: "tsx watch src/main.ts",
      start: "tsx src/main.ts",
    };
    const project = Project.of({ "main.ts": `${DB} console.log(\`\${new Db()}\`);` });
    project.write({ "package.json": { type: "module", scripts, ...using("tsx") } });
    expect((await init(project, "--yes")).nextSteps).toEqual([expect.stringContaining(`tsx ${LOADER} src/main.ts`)]);
    expect(scriptsOf(project)).toMatchObject({
      seed: `node --import tsx/esm ${LOADER} src/main.ts && tsx ${LOADER} src/main.ts`,
      watch: `tsx watch ${LOADER} src/main.ts`,
    });
    expect((await project.run("npm", "run", "--silent", "dev")).stdout).toBe('Db(login="**")');
    expect(await init(project, "--yes")).toMatchObject({ changed: [] });
  });

  test("says that the swc command cannot protect", async () => {
    const project = Project.of({}).write({ "package.json": using("@swc/cli") });
    expect((await init(project)).nextSteps).toContainEqual(expect.stringMatching(/^swc: .*cannot protect/));
  });

  test("edits the configuration of each tool where it is plain, and says what is left", async () => {
    const from = (entry) => `"@tostringer/transformer/${entry}"`;
    const EDITS = {
      "next.config.ts": [
        'import type { NextConfig } from "next";\n\nconst config: NextConfig = {};\n\nexport default config;\n',
        `import withTostringer from ${from("next")};\nimport type { NextConfig } from "next";\n\nconst config: NextConfig = {};\n\nexport default withTostringer(config);\n`,
      ],
      "vite.config.ts": [
        "/// <reference types='x' />\r\nimport vue from 'vue'\r\nexport default defineConfig({\r\n\tplugins: [ // Ours.\r\n\t\tvue(),\r\n\t],\r\n})\r\n",
        "/// <reference types='x' />\r\nimport tostringer from '@tostringer/transformer/vite'\r\nimport vue from 'vue'\r\nexport default defineConfig({\r\n\tplugins: [ // Ours.\r\n\t\ttostringer(),\r\n\t\tvue(),\r\n\t],\r\n})\r\n",
      ],
      "tsup.config.ts": [
        'const config = { entry: ["a.ts"] } satisfies object;\nexport default config;',
        `import tostringer from ${from("esbuild")};\nconst config = { esbuildPlugins: [tostringer()], entry: ["a.ts"] } satisfies object;\nexport default config;`,
      ],
      "webpack.config.js": [
        "/** @type {object} */\nmodule.exports = { plugins: [] };",
        `const tostringer = require(${from("webpack")});\n/** @type {object} */\nmodule.exports = { plugins: [tostringer()] };`,
      ],
      "tsdown.config.ts": Array(2).fill("export default { ...shared };"),
    };
    const side = (index) => Object.fromEntries(Object.entries(EDITS).map(([name, texts]) => [name, texts[index]]));
    const tools = using("next", "vite", "vitest", "tsup", "tsdown", "webpack", "@swc/jest", "@types/bun");
    const project = Project.of({ "db.ts": DB }, { compiler: { noEmit: true } }).write({
      "package.json": { scripts: { build: "tsc -b && vite build" }, ...tools },
      ...side(0),
    });

    expect((await init(project, "--yes")).nextSteps).toEqual([
      expect.stringMatching(/^tsdown: .*transformer\/rolldown/),
      expect.stringMatching(/^Jest: .*"use": "@swc\/jest"/),
    ]);
    expect(await init(project, "--yes")).toMatchObject({ changed: [] });
    expect(Object.fromEntries(Object.keys(EDITS).map((name) => [name, project.read(name)]))).toEqual(side(1));
    expect(scriptsOf(project)).toEqual({ build: "tsc -b && vite build && tostringer check" });
    expect(project.read("bunfig.toml")).toMatch(/^preload = .*\n\n\[test\]\npreload = /);
  });

  test("uses its own build where ts-patch is not installed, if that takes the flags", async () => {
    const project = new Project(
      {
        "package.json": { scripts: { build: "tsc -p tsconfig.json", cjs: "tsc --module commonjs" } },
        "tsconfig.json": tsconfig(),
        "src/db.ts": DB,
      },
      temporaryFolder(tmpdir()),
    );
    mkdirSync(project.path("node_modules"));
    symlinkSync(join(ROOT, "node_modules/typescript"), project.path("node_modules/typescript"), "junction");
    expect((await init(project, "--yes")).nextSteps).toEqual([
      expect.stringContaining("Install @tostringer/runtime"),
      expect.stringContaining("ts-patch@3, and replace tsc with tspc in the script 'cjs'"),
    ]);
    expect(scriptsOf(project).build).toBe("tostringer build -p tsconfig.json && tostringer check");
  });
});
