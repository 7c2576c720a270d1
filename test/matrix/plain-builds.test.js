/** Plain types in rebuilds and across packages, and what `check` says of masked calls. */
import { symlinkSync } from "node:fs";
import { build } from "esbuild";
import { build as viteBuild } from "vite";
import { expect, onTestFinished, test } from "vitest";
import tostringer from "@tostringer/transformer/esbuild";
import vitePlugin from "@tostringer/transformer/vite";
import { eventually } from "../support/process.js";
import { Project, tsconfig } from "../support/project.js";

const USER = "export interface User { id: number; pin: string }";
const TAGGED = USER.replace("pin", "/** @OutputMask */ pin");
const MAIN = `import type { User } from "./user.js";
  const user: User = { id: 1, pin: "PW" };
  console.log("signed in", user);`;

test("an incremental build masks a call when the first tag is added elsewhere, and check knows", async () => {
  const project = await Project.of({ "user.ts": USER, "main.ts": MAIN }, { compiler: { incremental: true } }).build();
  expect(project.read("dist/main.js")).not.toContain("tostringer");
  project.write({ "src/user.ts": TAGGED });
  expect((await project.cli("check")).output).toContain("TS91021: console.log(...) is not protected");
  expect(await (await project.build()).print()).toBe("signed in { id: 1, pin: '**' }");
  expect((await project.cli("check")).output).toBe("Protected: 1 call in 1 file.");
  expect((await project.cli("audit")).output).toMatch(
    /^User {2}src\/user.ts:1\n.*clear +id .*\n.*masked +pin +OutputMask/,
  );
});

test("a bundler's watch mode notices the first tag, in a file that only has types", async () => {
  const project = Project.of({ "user.ts": USER, "main.ts": MAIN });
  const watcher = await viteBuild({
    ...{ root: project.folder, configFile: false, logLevel: "silent" },
    plugins: [vitePlugin({ tsconfig: project.path("tsconfig.json") })],
    build: { ssr: "src/main.ts", outDir: "out", watch: {} },
  });
  onTestFinished(() => watcher.close());
  await eventually(async () => expect(await project.print("out/main.js")).toContain("PW"));
  project.write({ "src/user.ts": TAGGED });
  await eventually(async () => expect(await project.print("out/main.js")).toBe("signed in { id: 1, pin: '**' }"));
});

async function bundle(project) {
  const options = { absWorkingDir: project.folder, bundle: true, minify: true, format: "esm", logLevel: "silent" };
  const plugins = [tostringer({ tsconfig: project.path("tsconfig.json") })];
  await build({ ...options, entryPoints: ["src/main.ts"], outfile: "out/main.js", plugins });
  return project.print("out/main.js");
}

test("a bundler needs the option for a type that only an installed package marks", async () => {
  const project = Project.of({ "main.ts": MAIN.replace("./user.js", "models") }).write({
    "node_modules/models/package.json": { name: "models", types: "index.d.ts" },
    "node_modules/models/index.d.ts": TAGGED,
  });
  await bundle(project);
  expect((await project.cli("check", "--out", "out")).output).toContain('Add "plainTypes": true');
  project.write({ "tsconfig.json": tsconfig({}, { plainTypes: true }) });
  expect(await bundle(project)).toBe("signed in { id: 1, pin: '**' }");
  expect((await project.cli("check", "--out", "out")).output).toBe("Protected: 1 call in 1 file.");
});

test("tags reach another package through its declarations, even where types are inferred and comments removed", async () => {
  const library = Project.of(
    {
      "index.ts": `import { z } from "zod";
        import type { Secret } from "@tostringer/runtime";
        const FORMAT = "*R2";
        export const renewed = (card: { code: Secret }) => ({ ...card, code: "PW" });
        const Env = z.object({ /** @OutputMask(FORMAT) */ HOOK: z.string(), API_KEY: z.string() });
        export const env = Env.parse({ HOOK: "PW-hook", API_KEY: "PW" });
        export const all = async () => [{ env }];
        export const schema = Env;
        export namespace Models { ${TAGGED} }
        /** @OptionsToString */
        export type Login = { password: string };`,
    },
    { compiler: { declaration: true, removeComments: true } },
  ).write({ "package.json": { name: "library", type: "module", exports: "./dist/index.js" } });
  await library.build();
  const app = Project.of({
    "main.ts": `import { all, env, renewed, schema, type Login, type Models } from "library";
      const [user, login]: [Models.User, Login] = [{ id: 1, pin: "PW" }, { password: "PW" }];
      console.log(JSON.stringify([env, await all(), schema.parse(env), user, login, renewed({ code: "" })]));`,
  }).write({ "node_modules/.keep": "" });
  symlinkSync(library.folder, app.path("node_modules/library"), "junction");
  const env = { HOOK: "*****ok", API_KEY: "***" };
  expect(JSON.parse(await bundle(app))).toEqual([
    env,
    [{ env }],
    env,
    { id: 1, pin: "**" },
    { password: "***" },
    { code: "***" },
  ]);
});
