import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { IMPORTS, Project } from "../support/project.js";

const ENTRY = '{ "transform": "@tostringer/transformer" }';

describe("usage", () => {
  const project = Project.of({});

  test("--help", async () => {
    expect(await project.cli("--help")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Usage: tostringer"),
    });
  });

  test.each([
    [["chek"], "'chek' is not a command. Did you mean 'check'?"],
    [["check", "--fast"], "Unknown option '--fast'"],
    [["audit", "--watch"], "--watch is an option of 'build'"],
    [["build", "-p", "missing.json"], "missing.json does not exist"],
  ])("%j exits with 2", async (args, message) => {
    expect(await project.cli(...args)).toMatchObject({ code: 2, stdout: "", output: expect.stringContaining(message) });
    expect(JSON.parse((await project.cli(...args, "--json")).stdout)).toEqual({
      ok: false,
      error: expect.stringContaining(message),
    });
  });
});

describe("init", () => {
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

  test("names the next step for the tools that it finds", async () => {
    const project = new Project({ "tsconfig.json": "{}", "package.json": { devDependencies: { vite: "8" } } });
    const { nextSteps } = JSON.parse((await project.cli("init", "--json")).stdout);
    expect(nextSteps.join("\n")).toMatch(/npx tspc[^]*@tostringer\/transformer\/vite/);
  });
});

test("check passes only on output that was built from today's rules", async () => {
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

test("audit lists each printed member with its rule and source, and no value", async () => {
  const project = Project.of(
    {
      "base.ts": 'export class Base { /** @OutputMask("L1*") */ login = "PW"; }',
      "db.ts": `${IMPORTS}import { Base } from "./base.js";
        @OptionsToString() export class Db extends Base {
          host = "PW"; password = "PW"; email = "PW"; @OutputIgnore cache = "PW"; @OutputPlain tokenKind = "PW";
          get dsn() { return this.password; }
        }
        export const card = createPrinter<{ id: number; owner: { pin: string } }>({ rules: { owner: { pin: OutputRedact() } } });`,
    },
    { plugin: { rules: [{ name: "mail", format: "L1*@" }] } },
  );
  const { code, stdout } = await project.cli("audit");
  expect([code, stdout.includes("PW"), stdout.includes("\x1b")]).toEqual([0, false, false]);
  await expect(stdout).toMatchFileSnapshot("../snapshots/audit.snap");
  const { types } = JSON.parse((await project.cli("audit", "--json")).stdout);
  expect(types[1].members.filter(({ clear }) => clear).map(({ member }) => member)).toEqual(["host", "tokenKind"]);
});
