import { rmSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { BY_NAME, byNameFixture, NEW_MARK, WITH_NEW_MARK } from "../hosts/by-name.js";
import { DIAGNOSTIC, EXPECTED, FAULT, fixture, FRAME } from "../hosts/fixture.js";
import { expectFreshRules, installPolicy, PLUGINS, TAGGED } from "../hosts/tagged.js";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { tsconfig } from "../support/project.js";

const OURS = "@tostringer/transformer/jest";
const COMMON_JS = { module: "nodenext", isolatedModules: true };

const project = await new Installed({ "package.json": { private: true } }).install(
  ...["typescript@6", "jest@30", "ts-jest@29", "@swc/core@1", "@swc/jest@0.2"],
  ...["@babel/core@7", "@babel/preset-env@7", "@babel/preset-typescript@7"],
);

const babel = { presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"] };
const TRANSFORMS = {
  "@swc/jest": [OURS, { use: "@swc/jest" }],
  "babel-jest": [OURS, { use: ["babel-jest", babel] }],
  "ts-jest": [OURS, { use: "ts-jest" }],
  "ts-jest's astTransformers": ["ts-jest", { astTransformers: { before: [OURS] } }],
};

beforeEach(() => {
  for (const name of ["src", "app", "tsconfig.json"]) rmSync(project.path(name), { recursive: true, force: true });
});

describe.each(Object.entries(TRANSFORMS))("%s", (_, transform) => {
  const config = {
    cacheDirectory: project.path("node_modules/.cache"),
    transform: { "\\.ts$": transform },
    moduleNameMapper: { "^(\\./(?:base|level|shown))\\.js$": "$1" },
  };

  test("prints the same bytes, lines and diagnostic", async () => {
    project.write({
      ...fixture(COMMON_JS),
      "jest.config.json": config,
      "src/report.test.js": `const { report, fail } = require("./report");
        test("report", () => expect(report()).toBe(${JSON.stringify(EXPECTED)}));
        test("fail", fail);`,
    });
    const { output } = await project.bin("jest");
    expect(output).toContain("1 failed, 1 passed");
    expect(output).toContain(FRAME);
    expect((await project.write(FAULT).bin("jest")).output).toContain(DIAGNOSTIC);
  });

  test("masks by name, and its cache keeps no old mark", async () => {
    const print = 'test("print", () => void process.stdout.write(require("./report").report()));';
    project.write({ ...byNameFixture(COMMON_JS, ""), "jest.config.json": config, "src/print.test.js": print });
    expect(await stdoutOf(project.bin("jest"))).toBe(BY_NAME);
    expect(await stdoutOf(project.write(NEW_MARK).bin("jest"))).toBe(WITH_NEW_MARK);
  });

  test("keeps no old rule in the cache of one of several projects", async () => {
    const files = {
      ...TAGGED,
      "tsconfig.json": tsconfig({ ...COMMON_JS, plugins: PLUGINS }),
      "print.test.js":
        'test("print", () => process.stdout.write(`${new (require("./src/account").Account)()}`) && undefined);',
    };
    for (const [name, content] of Object.entries(files)) project.write({ [`app/${name}`]: content });
    installPolicy(project.write({ "jest.config.json": { projects: [{ ...config, rootDir: "app" }] } }));
    await expectFreshRules(project, () => stdoutOf(project.bin("jest")), "app/");
  });
});
