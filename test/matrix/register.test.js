import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { stdoutOf } from "../support/process.js";
import { Project, ROOT } from "../support/project.js";

const REGISTER = ["--import", "@tostringer/transformer/register"];
const TSX = join(ROOT, "node_modules/tsx/dist/cli.mjs");

const project = Project.of({
  "db.mjs": '/** @OptionsToString */ export class Db { password = "hunter2"; }',
  "index.mjs": 'export { Db } from "./db.mjs";',
  "typed.cts": '/** @OptionsToString */ export class Db { password: string = "hunter2"; }',
  "typed.cjs": 'console.log(String(new (require("./typed.cts").Db)()));',
  "direct.cjs": 'console.log(String(new (require("./db.mjs").Db)()));',
  "beneath.cjs": 'console.log(String(new (require("./index.mjs").Db)()));',
});
const MASKED = 'Db(password="***")';

test.each(["direct", "beneath"])("tsx compiles a required ES module: %s", async (name) => {
  expect(await stdoutOf(project.node(TSX, ...REGISTER, `src/${name}.cjs`))).toBe(MASKED);
});

test.each([
  ["after", [...REGISTER, "--import", "tsx"]],
  ["before", ["--import", "tsx", ...REGISTER]],
  ["for require alone, after", ["--require", REGISTER[1], "--require", "tsx/cjs"]],
])("tsx may be registered %s us", async (_, flags) => {
  expect(await project.print("src/typed.cjs", ...flags)).toBe(MASKED);
});

describe("under tsx, a marked file of a CommonJS package", () => {
  const commonJs = Project.of({
    "user.ts": `import pino from "pino";
      const user = { /** @OutputRedact */ note: "PW" };
      export const show = () => pino({ base: null, timestamp: false }).info(user);
      if (require.main === module) show();`,
    "importer.mts": 'import { show } from "./user.ts"; show();',
  }).write({ "package.json": { type: "commonjs" } });

  test.each([
    ["may be the entry file, and load any package", "user.ts"],
    ["may be imported by an ES module", "importer.mts"],
  ])("%s", async (_, entry) => {
    expect(await stdoutOf(commonJs.node(TSX, ...REGISTER, `src/${entry}`))).toBe('{"level":30,"note":"***"}');
  });
});

test("Node compiles a required ES module", async () => {
  expect(await project.print("src/direct.cjs", ...REGISTER)).toBe(MASKED);
});

test("Node compiles the imports of a required ES module, or refuses where it has no hook for them", async () => {
  const hooked = "registerHooks" in process.getBuiltinModule("module");
  expect(await project.node(...REGISTER, "src/beneath.cjs")).toMatchObject(
    hooked
      ? { code: 0, stdout: MASKED }
      : { code: 1, output: expect.stringContaining("src/db.mjs cannot be compiled") },
  );
});
