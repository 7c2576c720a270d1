import { rmSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { BY_NAME, byNameFixture } from "../hosts/by-name.js";
import { DIAGNOSTIC, EXPECTED, FAULT, fixture, FRAME } from "../hosts/fixture.js";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";

const REGISTER = ["--import", "@tostringer/transformer/register"];

/** The fixture with another ending on its relative imports. */
function importing(extension, compiler) {
  const respell = ([name, text]) => [name, name.endsWith(".ts") ? text.replaceAll('.js"', `${extension}"`) : text];
  return Object.fromEntries(Object.entries(fixture(compiler)).map(respell));
}

describe("on Node 24", async () => {
  const project = await new Installed().install("typescript@7", "tsx@4");
  await project.onNode(24);

  test("Node's own type stripping", async () => {
    // The fixture's enum is the only syntax that Node cannot merely strip.
    const node = (...args) => project.node("--experimental-transform-types", ...REGISTER, ...args);
    project.write(importing(".ts"));
    expect(await stdoutOf(node("src/main.ts"))).toBe(EXPECTED);
    expect((await node("src/crash.ts")).output).toContain(FRAME);
    project.write(FAULT);
    expect((await project.node(...REGISTER, "src/base.ts")).output).toContain(DIAGNOSTIC);
  });

  test.each(["module", "commonjs"])("tsx, in a package of type %s", async (type) => {
    project.write({ ...fixture(), "package.json": { type } });
    expect(await stdoutOf(project.bin("tsx", ...REGISTER, "src/main.ts"))).toBe(EXPECTED);
  });
});

describe("with a classic compiler", async () => {
  const project = await new Installed({ "package.json": { private: true } }).install(
    ...["typescript@5.9", "ts-patch@3", "jest@30", "ts-jest@29", "ts-node@10", "ts-loader@9", "webpack@5"],
    ...["rollup@4", "@rollup/plugin-typescript@12", "tslib@2"],
  );
  const commonJs = { module: "commonjs", declaration: false };
  beforeEach(() => void project.write(importing("", commonJs)));

  test.each([false, true])("ts-jest, with isolatedModules %s", async (isolatedModules) => {
    const options = { astTransformers: { before: ["@tostringer/transformer/jest"] } };
    project.write({
      ...importing("", { ...commonJs, isolatedModules }),
      "jest.config.json": { cacheDirectory: "cache", transform: { "\\.ts$": ["ts-jest", options] } },
      "report.test.js": `test("report", () => expect(require("./src/report").report()).toBe(${JSON.stringify(EXPECTED)}));`,
    });
    expect(await project.bin("jest")).toMatchObject({ code: 0 });
    project.edit("tsconfig.json", '"ssn"', '"ssn", "url"');
    expect((await project.bin("jest")).output).toContain('url="***"');
    expect((await project.write(FAULT).bin("jest")).output).toContain(DIAGNOSTIC);
  });

  test.each([[[]], [["--transpileOnly"]]])("ts-node %j", async (flags) => {
    const tsNode = (name) => project.bin("ts-node", "--compiler", "ts-patch/compiler", ...flags, name);
    expect(await stdoutOf(tsNode("src/main.ts"))).toBe(EXPECTED);
    expect((await tsNode("src/crash.ts")).output).toContain(FRAME);
    project.write(FAULT);
    expect((await tsNode("src/main.ts")).output).toContain(DIAGNOSTIC);
    rmSync(project.path("src"), { recursive: true });
    project.write(byNameFixture(commonJs, ""));
    expect(await stdoutOf(tsNode("src/main.ts"))).toBe(BY_NAME);
    rmSync(project.path("src"), { recursive: true });
  });

  test.each([false, true])("ts-loader, with transpileOnly %s", async (transpileOnly) => {
    project.write({
      "webpack.cjs": `require("webpack")({
        mode: "production", target: "node", entry: "./src/main.ts", resolve: { extensions: [".ts", ".js"] },
        module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: { compiler: "ts-patch/compiler", transpileOnly: ${transpileOnly} } }] },
      }, (error, stats) => console.log(error ?? stats.toString("errors-only")));`,
    });
    expect(await project.print("webpack.cjs")).not.toContain("ERROR");
    expect(await project.print()).toBe(EXPECTED);
    expect(await project.write(FAULT).print("webpack.cjs")).toContain(DIAGNOSTIC);
  });

  test("@rollup/plugin-typescript reads files itself, so it takes the transformer and not the plugin", async () => {
    const config = (plugins) => `import typescript from "@rollup/plugin-typescript";
      import plugin from "@tostringer/transformer/rollup"; import transformer from "@tostringer/transformer";
      export default { input: "src/main.ts", external: [/^@tostringer/], output: { file: "dist/out.mjs" }, plugins: ${plugins} };`;
    project.write(importing("", { module: "esnext", moduleResolution: "bundler", declaration: false }));
    project.write({ "rollup.config.mjs": config("[plugin(), typescript()]") });
    expect(await project.bin("rollup", "-c")).toMatchObject({ code: 1, output: expect.stringContaining("TS91020") });

    const transformers = '{ before: [{ type: "program", factory: transformer }] }';
    await stdoutOf(
      project
        .write({ "rollup.config.mjs": config(`[typescript({ transformers: ${transformers} })]`) })
        .bin("rollup", "-c"),
    );
    expect(await project.print("dist/out.mjs")).toBe(EXPECTED);
  });
});
