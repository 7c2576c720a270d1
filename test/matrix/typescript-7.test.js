import { rmSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { BY_NAME, byNameFixture } from "../hosts/by-name.js";
import { DIAGNOSTIC, EXPECTED, FAULT, fixture, FRAME } from "../hosts/fixture.js";

const REGISTER = ["--import", "@tostringer/transformer/register"];
const project = await new Installed({
  "vitest.config.js":
    'import tostringer from "@tostringer/transformer/vite";\nexport default { plugins: [tostringer()] };',
  "report.test.js": `import { expect, test } from "vitest"; import { report } from "./src/report.ts";
    test("report", () => expect(report()).toBe(${JSON.stringify(EXPECTED)}));`,
}).install("typescript@7", "vitest@4", "tsx@4");

beforeEach(() => void project.write({ ...fixture(), "package.json": { type: "module" } }));

test("tostringer build emits code, maps and declarations, and check agrees", async () => {
  await stdoutOf(project.bin("tostringer", "build"));
  expect(await project.print()).toBe(EXPECTED);
  expect((await project.node("--enable-source-maps", "dist/crash.js")).output).toContain(FRAME);
  expect(project.read("dist/base.d.ts")).toContain("optionsToString(): string;");
  expect(await project.bin("tostringer", "check")).toMatchObject({ code: 0 });
});

test("tostringer build and the loader mask by name", async () => {
  const named = project.write(byNameFixture({ declaration: true }));
  rmSync(project.path("src/crash.ts"));
  await stdoutOf(named.bin("tostringer", "build"));
  expect([await named.print(), await stdoutOf(named.bin("tsx", ...REGISTER, "src/main.ts"))]).toEqual([
    BY_NAME,
    BY_NAME,
  ]);
  for (const name of ["user", "lead", "greet"]) rmSync(project.path(`src/${name}.ts`));
  rmSync(project.path("dist"), { recursive: true });
});

test("tostringer build reports the compiler's errors and ours, and fails closed", async () => {
  project.write(FAULT).edit("src/main.ts", "report())", "report(1))");
  const { code, output } = await project.bin("tostringer", "build");
  expect([code, output]).toEqual([1, expect.stringMatching(/src\/main\.ts\(3,20\): error TS2554/)]);
  expect(output).toContain(DIAGNOSTIC);
  expect(await project.print()).toContain('login="***"');
});

test("tostringer build writes CommonJS", async () => {
  await stdoutOf(project.write({ "package.json": { type: "commonjs" } }).bin("tostringer", "build"));
  expect(await project.print()).toBe(EXPECTED);
});

test("Vitest", async () => {
  expect(await stdoutOf(project.bin("vitest", "run"))).toContain("1 passed");
  expect((await project.write(FAULT).bin("vitest", "run")).output).toContain(DIAGNOSTIC);
});

test.each(["module", "commonjs"])("tsx, in a package of type %s", async (type) => {
  project.write({ "package.json": { type } });
  expect(await stdoutOf(project.bin("tsx", ...REGISTER, "src/main.ts"))).toBe(EXPECTED);
  expect((await project.bin("tsx", ...REGISTER, "src/crash.ts")).output).toContain(FRAME);
  expect((await project.write(FAULT).bin("tsx", ...REGISTER, "src/main.ts")).output).toContain(DIAGNOSTIC);
});
