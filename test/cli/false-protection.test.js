/** Builds that could pass for protected while a marked value is shown. */
import { cpSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Project, ROOT } from "../support/project.js";

const USER = "export interface User { /** @OutputRedact */ email: string } export const user: User = { email: 'PW' };";
const IMPORT = 'import { user } from "./user.js";';

test("the console is known whichever package or file declares it, and under any name", async () => {
  const project = Project.of(
    {
      "user.ts": USER,
      "runtime.d.ts": "interface Console { log(...data: any[]): void } declare const console: Console;",
      "out.ts": "export const say = console.log;",
      "tell.ts": `${IMPORT} import { say } from "./out.js"; say(user);`,
      "main.ts": `${IMPORT} import "./tell.js"; console.log(user);`,
    },
    { compiler: { lib: ["es2022"] } },
  );
  expect(await (await project.build()).print()).toBe("{ email: '***' }\n{ email: '***' }");
});

test.each(["type", "name"])("check accounts for each call, by %s", async (match) => {
  const shown = match === "type" ? "user" : "user.email";
  const main = `${IMPORT} import { maskConsole } from "@tostringer/runtime/console"; maskConsole();
    console.log(${shown});\nconsole.log(${shown}); // tostringer-ignore: for now\n`;
  const project = await Project.of({ "user.ts": USER, "main.ts": main }, { plugin: { match } }).build();
  expect(await project.cli("check")).toMatchObject({ code: 0 });
  project.edit("src/main.ts", " // tostringer-ignore: for now", "");
  expect(await project.cli("check")).toMatchObject({ code: 1, stdout: expect.stringContaining("TS91021") });
});

test.each(["user", '"signed in", user'])(
  "check fails if one file of a minified bundle skips the plugin: %s",
  async (given) => {
    const text = (name) =>
      `${IMPORT} export function ${name}() { JSON.parse('{"made by ${name}": 1}'); console.log(${given}); }`;
    const project = Project.of({
      ...{ "user.ts": USER, "first.ts": text("first"), "second.ts": text("second") },
      "main.ts": 'import { first } from "./first.js"; import { second } from "./second.js"; first(); second();',
    }).write({
      "bundle.js": `import { build } from "esbuild"; import { readFileSync } from "node:fs"; import tostringer from "@tostringer/transformer/esbuild";
      const skip = (it) => it.onLoad({ filter: /second/ }, ({ path }) => ({ contents: readFileSync(path, "utf8"), loader: "ts" }));
      const { name, setup } = tostringer();
      await build({ entryPoints: ["src/main.ts"], bundle: true, minify: true, outdir: "out", plugins: [{ name, setup: (it) => (skip(it), setup(it)) }] });`,
    });
    await project.print("bundle.js");
    expect(await project.cli("check", "--out", "out")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("src/second.ts"),
    });
  },
);

test("a fresh, unbundled build is protected, and so is a project that only uses an adapter", async () => {
  const project = Project.of({
    "env.ts":
      'import { protect } from "@tostringer/runtime"; export const env = protect({ /** @OutputRedact */ hook: "PW" });',
    "main.ts":
      'import { redact } from "@tostringer/runtime"; import { env } from "./env.js"; console.log(redact({ protect: 1 }), env.hook.length);',
  });
  await project.cli("build");
  expect((await project.cli("check")).stdout).toMatch(/^Protected: [^\n]*$/);

  const adapter = Project.of({ "main.ts": 'import { createLogger } from "@tostringer/runtime/pino"; createLogger();' });
  expect(await (await adapter.build()).cli("check")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Protected/),
  });
});

/** A project with a copy of the compiler that has been changed. */
function withCompiler(change) {
  const project = Project.of({ "user.ts": USER, "main.ts": `${IMPORT} console.log(user);` });
  const installed = realpathSync(join(ROOT, "node_modules/typescript"));
  cpSync(installed, project.path("node_modules/typescript"), {
    recursive: true,
    filter: (path) => !/_ts|\/[a-z]{2}(?:-\w+)?$/.test(path),
  });
  return project.write({
    "node_modules/typescript/lib/typescript.js": change(readFileSync(join(installed, "lib/typescript.js"), "utf8")),
  });
}

test("a compiler that lacks an internal fails the build", async () => {
  const project = withCompiler((text) => text.replace(/\.links\b/g, ".renamed"));
  expect(await project.cli("build")).toMatchObject({
    code: 2,
    output: expect.stringContaining("lacks internals that the masks depend on (links.target"),
  });
});

test("one that is too old is named", async () => {
  const project = withCompiler((text) => text.replace(/(var version = )"[\d.]+"/, '$1"5.0.4"'));
  expect((await project.cli("audit")).output).toContain(
    "TypeScript 5.0.4 is too old. Install TypeScript 5.3 or later.",
  );
});
