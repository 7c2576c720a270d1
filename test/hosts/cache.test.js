/** The cache of compiled files, through the Node loader under tsx. */
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Project, ROOT, tsconfig } from "../support/project.js";

const SOURCES = {
  "user.ts": "export interface User { /** @OutputRedact */ email: string; phone: string }",
  "alias.ts": 'export type { User as Row } from "./user.js";',
  "other.ts": 'import { stringify } from "@tostringer/runtime"; export const other = stringify({ n: 1 });',
  "main.ts": `import { stringify } from "@tostringer/runtime"; import type { Row } from "./alias.js"; import "./other.js";
    const row: Row = { email: "a", phone: "1" }; console.log(stringify({ row }).replace(/^{(.*)}$/, '$1'));`,
};

/** It notes each load of the compiler, in whichever thread. */
const SPY = `const fs = require("node:fs"); const { readFileSync } = fs;
  fs.readFileSync = (path, ...rest) => { if (/typescript\\.js$/.test(path)) fs.writeSync(1, "compiler\\n"); return readFileSync(path, ...rest); };`;

const RUNTIME = { folder: join(ROOT, "packages/runtime") };
const UNDER_TSX = ["--require", "./spy.cjs", "--import", "tsx", "--import", "@tostringer/transformer/register"];

describe.each(["name", "type"])('with "match": "%s"', (match) => {
  const project = Project.of(SOURCES, { plugin: { match } })
    .write({ "spy.cjs": SPY })
    .link("@tostringer/runtime", RUNTIME);
  const cache = project.path("node_modules/.cache/tostringer");
  const run = () => project.print("src/main.ts", ...UNDER_TSX);
  const MASKED = 'row={email="***", phone="1"}';

  test("a warm start loads no compiler, and a new tag in a file of types is not missed", async () => {
    expect([await run(), await run()]).toEqual([`compiler\n${MASKED}`, MASKED]);
    project.edit("src/user.ts", "phone", "/** @OutputRedact */ phone");
    expect(await run()).toBe('compiler\nrow={email="***", phone="***"}');
    project.write({ "src/user.ts": SOURCES["user.ts"] });
    expect(await run()).toContain(MASKED);
  });

  test("entries that are cut short or swapped are not used, and neither is a cache that cannot be written", async () => {
    const paths = readdirSync(cache).map((name) => join(cache, name));
    const texts = paths.map((path) => readFileSync(path, "utf8"));
    paths.forEach((path, at) =>
      writeFileSync(path, at % 2 ? texts[at].replace(/\n.*/, '\n{"value":null}') : texts.at(at - 1)),
    );
    expect(await run()).toBe(`compiler\n${MASKED}`);
    rmSync(cache, { recursive: true });
    writeFileSync(cache, "");
    expect(await run()).toBe(`compiler\n${MASKED}`);
    rmSync(cache);
  });

  test.runIf(match === "type")("an edit compiles again only the files that import it", async () => {
    await run();
    project.write({ "src/lead.ts": "export interface Row { email: string; /** @OutputRedact */ phone: string }" });
    await run();
    const entries = () =>
      Object.fromEntries(readdirSync(cache).map((name) => [name, readFileSync(join(cache, name), "utf8")]));
    const compiledFrom = (all, text) =>
      Object.values(all).find((entry) => entry.includes(text) && entry.includes('"format"'));
    const before = entries();
    project.write({ "src/alias.ts": 'export type { Row } from "./lead.js";' });
    expect(await run()).toBe('compiler\nrow={email="a", phone="***"}');
    expect(compiledFrom(entries(), "const row")).not.toBe(compiledFrom(before, "const row"));
    project.write({ "src/user.ts": `${SOURCES["user.ts"]} // Nothing imports this now.` });
    await run();
    expect(await run()).toBe('row={email="a", phone="***"}');
  });
});

test("the compiler's bytecode serves the next edit, and is made again if it is damaged", async () => {
  const project = Project.of(SOURCES, { plugin: { match: "name" } })
    .write({ "spy.cjs": SPY })
    .link("@tostringer/runtime", RUNTIME);
  const cache = project.path("node_modules/.cache/tostringer");
  const afterEdit = () => project.edit("src/main.ts", "const row", "/**/ const row").print("src/main.ts", ...UNDER_TSX);
  const bytecode = () =>
    join(
      cache,
      readdirSync(cache).find((name) => name.startsWith("bytecode-")),
    );
  const expected = 'compiler\nrow={email="***", phone="1"}';

  expect(await afterEdit()).toBe(expected);
  const { ino } = statSync(bytecode());
  expect(await afterEdit()).toBe(expected);
  expect(statSync(bytecode()).ino).toBe(ino);

  const damaged = readFileSync(bytecode()).fill(0, 1000, 100_000);
  writeFileSync(bytecode(), damaged);
  expect(await afterEdit()).toBe(expected);
  expect(readFileSync(bytecode()).equals(damaged)).toBe(false);
});

test("two apps that share a file and a cache do not replace each other's result", async () => {
  const app = (name, secretNames) => ({
    [`${name}/package.json`]: { type: "module" },
    [`${name}/tsconfig.json`]: tsconfig({}, { match: "name", secretNames }),
    [`${name}/spy.cjs`]: SPY,
    [`${name}/src/main.ts`]: 'import "../../shared/print.js";',
  });
  const workspace = new Project({
    ...app("shop", ["city"]),
    ...app("admin", ["zip"]),
    "shared/package.json": { type: "module" },
    "shared/print.ts":
      'import { stringify } from "@tostringer/runtime"; console.log(stringify({ city: "a", zip: "b" }));',
  }).link("@tostringer/runtime", RUNTIME);
  const run = (name) => new Project({}, workspace.path(name)).print("src/main.ts", ...UNDER_TSX);
  const [shop, admin] = ['{city="***", zip="b"}', '{city="a", zip="***"}'];

  expect([await run("shop"), await run("admin")]).toEqual([`compiler\n${shop}`, `compiler\n${admin}`]);
  expect([await run("shop"), await run("admin")]).toEqual([shop, admin]);
});
