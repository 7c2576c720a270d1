import { rmSync } from "node:fs";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { expectFreshRules, installPolicy, MASKED, PLUGINS, retarget, TAGGED } from "../hosts/tagged.js";
import { Installed } from "../support/installed.js";
import { eventually, stdoutOf } from "../support/process.js";

const OURS = "@tostringer/transformer/nest";

/** The settings of `nest new`, with a path alias. */
const APP = {
  ...TAGGED,
  "tsconfig.json": {
    compilerOptions: {
      ...{ module: "nodenext", target: "es2023", strict: true, skipLibCheck: true, types: ["node"] },
      ...{ declaration: true, removeComments: true, incremental: true, isolatedModules: true, outDir: "./dist" },
      ...{ experimentalDecorators: true, emitDecoratorMetadata: true, plugins: PLUGINS },
      ...{ baseUrl: "./", paths: { "@app/*": ["./src/*"] } },
    },
  },
  "tsconfig.build.json": { extends: "./tsconfig.json", compilerOptions: { rootDir: "./src" }, include: ["src"] },
  "src/banner.txt": "an asset",
  "src/login.dto.ts": `/** @OptionsToString */
    export class LoginDto { /** @OutputRedact */ answer: string = "blue"; }`,
  "src/main.ts": `import { Account } from "@app/account";
    import { LoginDto } from "./login.dto";
    console.log(String(new Account()), String(new LoginDto()), "_OPENAPI_METADATA_FACTORY" in LoginDto);`,
};

const PRINTED = `${MASKED} LoginDto(answer="***")`;
const FAILED = { code: 1, output: expect.stringContaining("TS91003") };

describe.each([
  [11, ["typescript@5.9", "ts-loader@9"]],
  [12, ["typescript@6", "@rspack/core@2", "webpack-node-externals@3", "@swc/cli@0.8", "@swc/core@1"]],
])("Nest %i", async (major, tools) => {
  const nestPackages = ["cli", "common", "core", "swagger"].map((name) => `@nestjs/${name}@${major}`);
  // A dependency of Swagger's reports its installation from a script.
  const project = await new Installed({ "package.json": { private: true } }).install(
    ...["--ignore-scripts", "reflect-metadata@0.2", "rxjs@7", "@types/node@20", ...nestPackages, ...tools],
  );
  const configure = (compilerOptions) => project.write({ "nest-cli.json": { sourceRoot: "src", compilerOptions } });
  const nest = (...args) => project.bin("nest", ...args);
  const print = async (...flags) => (await stdoutOf(nest("build", ...flags)), project.print());

  beforeEach(() => {
    for (const name of ["dist", "tsconfig.build.tsbuildinfo"])
      rmSync(project.path(name), { recursive: true, force: true });
    installPolicy(project.write(APP));
    // TypeScript 6 deprecates it, and Nest 11 needs it.
    if (major > 11) project.edit("tsconfig.json", '"baseUrl": "./",', "");
    configure({ plugins: [OURS] });
  });

  test("builds with Swagger's plugin on either side, declarations, an alias and an asset", async () => {
    for (const plugins of [
      [OURS, "@nestjs/swagger"],
      ["@nestjs/swagger", { name: OURS }],
    ]) {
      configure({ plugins, deleteOutDir: true, assets: ["*.txt"] });
      rmSync(project.path("tsconfig.build.tsbuildinfo"), { force: true });
      expect(await print()).toBe(`${PRINTED} true`);
    }
    expect(project.read("dist/account.d.ts")).toContain("optionsToString(): string;");
    expect(project.read("dist/banner.txt")).toBe("an asset");
    await stdoutOf(project.bin("tostringer", "check", "-p", "tsconfig.build.json"));
  });

  test("an incremental build keeps no old rule", () => expectFreshRules(project, print));

  test("an incremental build does not trust the output of one without the plugin", async () => {
    configure({});
    expect(await print()).toContain("[object Object]");
    configure({ plugins: [OURS] });
    expect(await nest("build")).toMatchObject({ code: 1, output: expect.stringContaining("build again") });
    expect(await print()).toContain(PRINTED);
  });

  test("an incremental build with an edit replaces all the output of one without the plugin", async () => {
    configure({});
    await print();
    configure({ plugins: [OURS] }).edit("src/login.dto.ts", "blue", "red");
    expect(await print()).toContain(PRINTED);
  });

  test("a faulty marker fails the build, and the next one too", async () => {
    project.edit("src/account.ts", "prefixLen", "prefixLength");
    expect(await nest("build")).toMatchObject(FAILED);
    expect(await nest("build")).toMatchObject(FAILED);
  });

  test("start --watch follows a marker, a type, a fault and the options", async () => {
    const running = project.watch(project.path("node_modules/.bin/nest"), "start", "--watch");
    onTestFinished(running.stop);
    const prints = (text) => eventually(() => expect(running.output).toContain(text));
    await prints(PRINTED);
    retarget(project);
    await prints("tier=Large");
    project.edit("src/account.ts", "prefixLen", "prefixLength");
    await prints("TS91003");
    project.edit("src/account.ts", "prefixLength: 2", "prefixLen: 1");
    await prints('login="o*******"');
    project.edit("tsconfig.json", '"extends":', '"secretNames": ["city"], "extends":');
    await prints("the options changed");
    expect(await project.print()).toContain('city="***"');
  });

  test.runIf(major === 11)("the webpack builder", async () => {
    expect(await print("--webpack")).toContain(PRINTED);
    project.edit("src/account.ts", "prefixLen", "prefixLength");
    expect(await nest("build", "--webpack")).toMatchObject(FAILED);
  });

  test.runIf(major === 12)("the swc builder runs no plugin, and check says so", async () => {
    configure({ plugins: [OURS], builder: "swc" });
    await stdoutOf(nest("build"));
    expect(await project.bin("tostringer", "check")).toMatchObject({ code: 1, output: expect.stringContaining("swc") });
  });

  test.runIf(major === 12).each(["commonjs", "module"])(
    "the rspack builder refuses until init, in %s",
    async (type) => {
      const manifest = project.read("package.json");
      onTestFinished(() => void project.write({ "package.json": manifest }));
      rmSync(project.path("rspack.config.js"), { force: true });
      project.write({ "package.json": { ...JSON.parse(manifest), type } });
      if (type === "module") project.write({ "src/main.ts": APP["src/main.ts"].replace(/(account|dto)"/g, '$1.js"') });
      configure({ plugins: [OURS], builder: "rspack" });
      expect(await nest("start")).toMatchObject({ code: 1, output: expect.stringContaining("would be unprotected") });
      await stdoutOf(project.bin("tostringer", "init", "--yes"));
      expect(await print()).toContain(PRINTED);
      await stdoutOf(project.bin("tostringer", "check"));
    },
  );
});
