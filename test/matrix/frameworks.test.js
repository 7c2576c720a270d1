import { rmSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { DIAGNOSTIC, EXPECTED, FAULT, fixture } from "../hosts/fixture.js";
import { ACCOUNT, expectFreshRules, installPolicy, MASKED, PLUGINS, TAGGED } from "../hosts/tagged.js";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { tsconfig } from "../support/project.js";

const project = await new Installed().install(
  ...["typescript@6", "vite@8", "vue@3", "@vitejs/plugin-vue@6", "svelte@5", "@sveltejs/vite-plugin-svelte@7"],
  ...["tsup@8", "@swc/core@1", "tsdown@0.21", "webpack@5", "@rspack/core@2", "esbuild-loader@4", "vue-loader@17"],
);

beforeEach(() => {
  for (const name of ["src", "out", "cache"]) rmSync(project.path(name), { recursive: true, force: true });
  installPolicy(project.write({ ...TAGGED, "tsconfig.json": tsconfig({ plugins: PLUGINS }) }));
});

const viteConfig = (imports, settings) => `import tostringer from "@tostringer/transformer/vite"; ${imports}
  export default { logLevel: "error", ${settings} };`;

const IMPORT_TIER = 'import type { Tier } from "./tier.js";';
const PIN = '/** @OptionsToString({ title: "<\\/script>" }) */ class Pin { /** @OutputRedact */ digits = "4821"; }';
const COMPONENTS = {
  vue: {
    plugin: 'import framework from "@vitejs/plugin-vue";',
    "src/App.vue": `<template><p>{{ text }}</p></template>
<!-- <script>/** @OutputMask(oops) */</script> -->
<script lang="ts">${PIN}</script>
<script setup lang="ts" generic="T extends Array<string>">
${IMPORT_TIER}
${ACCOUNT}
const text = new Account() + " " + new Pin();
</script>
<style>p { color: red }</style>`,
    "src/main.ts": `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      import App from "./App.vue"; export default renderToString(createSSRApp(App));`,
  },
  svelte: {
    plugin: 'import { svelte as framework } from "@sveltejs/vite-plugin-svelte";',
    "src/App.svelte": `<svelte:head><script type="application/ld+json">{ "a": 1 }</script></svelte:head>
<p>{new Account()} {new Pin()}</p>
<script module lang="ts">${PIN}</script>
<script lang="ts">
${IMPORT_TIER}
${ACCOUNT}
</script>`,
    "src/main.ts":
      'import { render } from "svelte/server"; import App from "./App.svelte"; export default render(App).body;',
  },
};

const unescaped = (html) => html.replaceAll("&quot;", '"');
const expectRendered = (html) => [MASKED, '(digits="***")'].forEach((text) => expect(unescaped(html)).toContain(text));

describe.each(Object.entries(COMPONENTS))("the script blocks of %s", (name, { plugin, ...files }) => {
  beforeEach(() => {
    // The order must not matter.
    project.write({ ...files, "vite.config.js": viteConfig(plugin, "plugins: [framework(), tostringer()]") });
  });

  test("in a build", async () => {
    await stdoutOf(project.bin("vite", "build", "--ssr", "src/main.ts", "--outDir", "out"));
    project.write({ "print.js": 'import html from "./out/main.js"; console.log(await html);' });
    expectRendered(await project.print("print.js"));
  });

  test("in the dev server, for the browser too, and after an edit to a type", async () => {
    project.write({
      "dev.js": `import { writeFileSync } from "node:fs"; import { setTimeout } from "node:timers/promises";
        import { createServer } from "vite";
        const server = await createServer({ server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } });
        const both = async () => await (await server.ssrLoadModule("/src/main.ts")).default + (await server.transformRequest("/src/App.${name}")).code;
        console.log(await both());
        for (let tries = 0; tries < 50 && (await both()).includes("Gold"); tries++) {
          writeFileSync("src/tier.ts", 'export type { Size as Tier } from "./tiers.js";');
          await setTimeout(200);
        }
        console.log("After:", await both());
        await server.close();`,
    });
    const [before, after] = (await project.print("dev.js")).split("After:");
    expectRendered(before);
    expect(before).toContain("Silver");
    expect(after).toContain("tier=Large");
    expect(after).not.toContain("Silver");
  });

  test("a fault is reported at its place in the component", async () => {
    project.edit(`src/App.${name}`, "prefixLen", "prefixLength");
    const { output } = await project.bin("vite", "build", "--ssr", "src/main.ts", "--outDir", "out");
    expect(output).toContain(`src/App.${name}(8,21): error TS91003`);
  });
});

test("a Svelte module whose marked class holds state", async () => {
  project.write({
    "vite.config.js": viteConfig(COMPONENTS.svelte.plugin, "plugins: [framework(), tostringer()]"),
    "src/user.svelte.ts": `/** @OptionsToString */
      export class User { name = $state("ann"); password = $state("hunter2"); /** @OutputMask */ login = "op"; }`,
    "src/account.ts": "export {};",
    "src/main.ts": 'import { User } from "./user.svelte.js"; console.log(String(new User()));',
  });
  await stdoutOf(project.bin("vite", "build", "--ssr", "src/main.ts", "--outDir", "out"));
  expect(await project.print("out/main.js")).toBe('User(name="ann", password="***", login="**")');
  await stdoutOf(project.bin("tostringer", "check", "--out", "out"));
});

const webpackScript = (name, from, settings) => `import bundler from "${from}";
  import tostringer from "@tostringer/transformer/${name}";
  import { VueLoaderPlugin } from "vue-loader";
  const compiler = bundler({
    mode: "development", target: "node", entry: "./src/main.ts", ${settings},
    output: { path: process.cwd() + "/out", filename: "main.cjs" }, resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
    module: { rules: [{ test: /\\.vue$/, loader: "vue-loader" }, { test: /\\.ts$/, loader: "esbuild-loader", options: { loader: "ts", target: "es2022" } }] },
    plugins: [new VueLoaderPlugin(), tostringer()],
  });
  compiler.run((error, stats) => compiler.close(() => console.log(error ?? stats.toString("errors-only"))));`;

describe.each([
  ["webpack", "webpack", 'cache: { type: "filesystem", cacheDirectory: process.cwd() + "/cache" }'],
  ["rspack", "@rspack/core", 'cache: { type: "persistent", storage: { type: "filesystem", directory: "cache" } }'],
])("%s", (...bundler) => {
  const print = async () => {
    expect(await project.write({ "build.js": webpackScript(...bundler) }).print("build.js")).toBe("");
    return project.print("out/main.cjs");
  };

  test("keeps no old rule in its persistent cache", async () => {
    project.write({ "src/main.ts": 'import { Account } from "./account.js"; console.log(String(new Account()));' });
    await expectFreshRules(project, print);
  });

  test("protects a script block under vue-loader", async () => {
    project.write({
      "src/App.vue": COMPONENTS.vue["src/App.vue"].replace(/<style>.*/, ""),
      "src/main.ts": COMPONENTS.vue["src/main.ts"].replace(/export default (.*);/, "$1.then(console.log);"),
    });
    expectRendered(await print());
  });
});

describe.each([
  ["tsup", "esbuild", "esbuildPlugins", {}],
  ["tsup", "esbuild", "esbuildPlugins", { experimentalDecorators: true, emitDecoratorMetadata: true }],
  ["tsdown", "rolldown", "plugins", {}],
])("%s, by /%s in %s, with %j", (tool, entry, key, compiler) => {
  beforeEach(() => {
    project.write({
      ...fixture({ ...compiler, declaration: false }),
      [`${tool}.config.js`]: `import tostringer from "@tostringer/transformer/${entry}";
        export default { entry: ["src/main.ts"], format: "esm", outDir: "out", fixedExtension: false, ${key}: [tostringer()] };`,
    });
  });

  test("prints the same bytes and diagnostic", async () => {
    await stdoutOf(project.bin(tool));
    expect(await project.print("out/main.js")).toBe(EXPECTED);
    expect(await project.write(FAULT).bin(tool)).toMatchObject({
      code: 1,
      output: expect.stringContaining(DIAGNOSTIC),
    });
  });

  test.runIf(compiler.emitDecoratorMetadata)("a marked file keeps its decorator metadata", async () => {
    project.write({
      "src/main.ts": `Object.assign(Reflect, { metadata: (key: string, type: Function) => () => console.log(key, type.name) });
        /** @OptionsToString */ class Db { @((() => {}) as PropertyDecorator) ssn: string = "1"; }
        console.log(String(new Db()));`,
    });
    await stdoutOf(project.bin(tool));
    expect(await project.print("out/main.js")).toBe('design:type String\nDb(ssn="***")');
  });
});
