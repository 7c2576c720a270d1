import { readdirSync, rmSync } from "node:fs";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { BY_NAME, byNameFixture, NEW_MARK, WITH_NEW_MARK } from "../hosts/by-name.js";
import { DIAGNOSTIC, EXPECTED, FAULT, fixture, FRAME } from "../hosts/fixture.js";
import { Installed } from "../support/installed.js";
import { eventually, stdoutOf } from "../support/process.js";
import { BUNDLER_FILES, BUNDLER_PACKAGES, BUNDLERS } from "./bundler-scripts.js";

const project = await new Installed(BUNDLER_FILES).install("typescript@7", ...BUNDLER_PACKAGES);

function bundledCode() {
  const chunks = readdirSync(project.path("out"), { recursive: true }).filter((file) => file.endsWith(".js"));
  return chunks.map((file) => project.read(`out/${file}`)).join("\n");
}

beforeEach(() => {
  for (const folder of ["out", "src"]) rmSync(project.path(folder), { recursive: true, force: true });
  project.write(fixture());
});

describe.each(BUNDLERS)("%s, beside TypeScript 7", (name) => {
  test("prints the same bytes, minified, with a true source map, and check agrees", async () => {
    await project.print(`${name}.mjs`);
    expect(await project.print("out/main.js")).toBe(EXPECTED);
    expect((await project.node("--enable-source-maps", "out/crash.js")).output).toContain(FRAME.replace(/\d+$/, ""));
    await stdoutOf(project.bin("tostringer", "check", "--out", "out"));
  });

  test("reports the same diagnostic", async () => {
    const result = await project.write(FAULT).node(`${name}.mjs`);
    expect(result).toMatchObject({ code: 1, output: expect.stringContaining(DIAGNOSTIC) });
  });

  test("masks by name, holds the index once, and follows a first mark in watch mode", async () => {
    rmSync(project.path("src"), { recursive: true });
    await project.write({ ...byNameFixture(), "src/crash.ts": 'import "./report.js";' }).print(`${name}.mjs`);
    expect(await project.print("out/main.js")).toBe(BY_NAME);
    expect(project.read("out/main.js").split("L1*@").length).toBeLessThanOrEqual(2);
    await stdoutOf(project.bin("tostringer", "check", "--out", "out"));

    rmSync(project.path("out"), { recursive: true });
    onTestFinished(project.watch(`${name}.mjs`, "--watch").stop);
    await eventually(async () => expect(await project.print("out/main.js")).toBe(BY_NAME));
    project.write(NEW_MARK);
    await eventually(async () => expect(await project.print("out/main.js")).toBe(WITH_NEW_MARK));
  });

  test("follows edits to a marker, an enum and the options in watch mode", async () => {
    onTestFinished(project.watch(`${name}.mjs`, "--watch").stop);
    const prints = (text) => eventually(async () => expect(await project.print("out/main.js")).toContain(text));
    await prints(EXPECTED);
    project.edit("src/base.ts", "prefixLen: 1", "prefixLen: 2");
    await prints('login="op******"');
    project.edit("src/level.ts", "High,", "Middle,\n  High,");
    // The line is the same after this edit, so only the bundle shows that the rebuild is over.
    await eventually(() => expect(bundledCode()).toContain("Middle"));
    await prints("level=High");
    project.edit("tsconfig.json", '"ssn"', '"ssn", "url"');
    await prints('level=High, url="***"');
  });
});

test("Vite's dev server", async () => {
  project.write({
    "dev.mjs": `import { createServer } from "vite";
      import tostringer from "@tostringer/transformer/vite";
      const server = await createServer({ plugins: [tostringer()], logLevel: "error", server: { middlewareMode: true, ws: false } });
      await server.ssrLoadModule("/src/main.ts");
      await server.close();`,
  });
  expect(await project.print("dev.mjs")).toBe(EXPECTED);
});

test("no compiler is loaded for a project without markers", async () => {
  project.write({
    "src/main.ts": "console.log(1);",
    ...Object.fromEntries(["crash", "base", "report", "login"].map((name) => [`src/${name}.ts`, ""])),
    "loaded.mjs": `import { createRequire } from "node:module"; import "./esbuild.mjs";
      console.log(Object.keys(createRequire(import.meta.url).cache).filter((path) => path.includes("ts-morph")));`,
  });
  expect(await project.edit("tsconfig.json", '"log"', '"logger"').print("loaded.mjs")).toBe("[]");
});

test("an esbuild plugin that takes a marked file first fails the build", async () => {
  const thief = `{ name: "thief", setup: (build) => build.onLoad({ filter: /base/ }, ({ path }) => ({ loader: "ts", contents: process.getBuiltinModule("fs").readFileSync(path) })) }`;
  project.write({ "late.mjs": BUNDLER_FILES["esbuild.mjs"].replace("[tostringer()]", `[${thief}, tostringer()]`) });
  expect(await project.node("late.mjs")).toMatchObject({ code: 1, output: expect.stringContaining("TS91020") });
});
