import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { ROOT } from "../support/project.js";
import { EXPECTED, fixture, FRAME } from "./fixture.js";

const project = await new Installed(fixture()).install("typescript@6", "ts-patch@3");

test("tspc, from the packed tarballs", async () => {
  await stdoutOf(project.bin("tspc"));
  expect(await project.print()).toBe(EXPECTED);
  expect((await project.node("--enable-source-maps", "dist/crash.js")).output).toContain(FRAME);
});

test("the entry works with no third argument, and never loads a compiler of its own", async () => {
  project.write({
    "api.cjs": `const ts = require("typescript");
      const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: console.error };
      const { fileNames, options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", { outDir: "api" }, host);
      const program = ts.createProgram(fileNames, options);
      program.emit(undefined, undefined, undefined, false, { before: [require("@tostringer/transformer")(program, {})] });
      console.log(Object.keys(require.cache).filter((path) => /ts-morph|unplugin/.test(path)));`,
  });
  expect(await project.print("api.cjs")).toBe("[]");
  expect(await project.print("api/main.js")).toBe(EXPECTED);
});

test("an ES module can import the Jest entry's names", async () => {
  project.write({
    "names.mjs": `import { factory, name, version } from "@tostringer/transformer/jest";
      console.log(typeof factory, name, typeof version);`,
  });
  expect(await project.print("names.mjs")).toBe("function tostringer string");
});

test.each(inject("tarballs"))("publint and attw pass: %#", async (tarball) => {
  const tool = (name, ...args) => project.run(join(ROOT, "node_modules/.bin", name), ...args);
  expect(await tool("publint", "run", tarball, "--strict")).toMatchObject({ code: 0 });
  expect(await tool("attw", tarball)).toMatchObject({ code: 0 });
});
