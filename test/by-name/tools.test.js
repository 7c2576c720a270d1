/** What `check` and `policy` say of a project whose marks hold by name. */
import { expect, test } from "vitest";
import { Project } from "../support/project.js";

const OPTIONS = { plugin: { match: "name" }, compiler: { types: ["node"], lib: ["es2022"] } };
const USER = "export interface User { id: number; /** @OutputMask('R2') */ email: string }";
const MASK_CONSOLE = `import { maskConsole } from "@tostringer/runtime/console"; maskConsole();`;

const findings = async (project, ...flags) =>
  JSON.parse((await project.cli("check", "--json", ...flags)).stdout).diagnostics.map(({ code, line }) => [code, line]);

test("check needs a masked destination, and says what it has not vouched for", async () => {
  const project = await Project.of({ "user.ts": USER, "main.ts": "console.log(1);" }, OPTIONS).build();
  const { stdout, code } = await project.cli("check");
  expect([code, stdout]).toEqual([1, expect.stringMatching(/TS91024.*import \{ maskConsole \} from/)]);

  project.write({ "src/main.ts": `${MASK_CONSOLE} declare const user: any;\nif (0) console.log(user.email);` });
  expect(await findings(project)).toEqual([[91021, 2]]);
  expect((await (await project.build()).cli("check")).stdout.split("\n")).toEqual([
    "Protected: 1 call in 1 file.",
    "Masked by name: 1 mark, in every record that goes through @tostringer/runtime/console.",
    expect.stringMatching(/^Not checked: a value that is copied under another name.*tostringer leaks/),
  ]);

  project.write({ "src/lead.ts": "export interface Lead { /** @OutputRedact */ phone: string }" });
  expect(await findings(project)).toEqual([[91021, 1]]);
});

test("check fails for each known logger that nothing masks", async () => {
  const lines = [
    `// @ts-nocheck`,
    `import { maskLogger } from "@tostringer/runtime/logger"; import { createLogger } from "@tostringer/runtime/pino";`,
    `import pino from "pino"; import http from "pino-http"; import Fastify from "fastify"; import { Logger } from "tslog";`,
    `export const shown = pino({ timestamp: pino.stdTimeFunctions.isoTime });`,
    `export const server = Fastify({ logger: true });`,
    `export const requests = http();`,
    `export const other = new Logger().getSubLogger();`,
    `export const fine = [Fastify(), Fastify({ loggerInstance: createLogger() }), http({ logger: createLogger() })];`,
    `const raw = new Logger(); export const masked = [maskLogger(raw), maskLogger(new Logger())];`,
    `export const meant = pino(); // tostringer-ignore: it only logs numbers`,
    `function make() { return new Logger(); } export const made = maskLogger(make());`,
    `export const dropped = new Logger(); maskLogger(dropped);`,
    `import { withContext } from "@logtape/logtape"; withContext({ shown }, () => 1);`,
    `const options = { logger: true }; export const configured = Fastify(options);`,
    `import winston from "winston"; winston.loggers.add("a");`,
    `export const traced = (given) => http({ ...given });`,
    `export const build = (given) => Fastify(given);`,
  ];
  const project = Project.of(
    { "user.ts": USER, "main.ts": lines.join("\n"), "main.test.ts": lines.join("\n") },
    OPTIONS,
  );
  const expected = [4, 5, 6, 7, 12, 13, 14, 15, 16].map((line) => [91025, line]).sort();
  expect((await findings(await project.build())).sort()).toEqual(expected);
  expect((await findings(project, "--markers-only")).sort()).toEqual(expected);
  expect((await project.cli("check")).stdout).toContain('Add import { createLogger } from "@tostringer/runtime/pino"');

  project.write({ "src/main.ts": [...lines.slice(0, 3), lines[7], lines.at(-1)].join("\n") });
  const { code, stdout } = await (await project.build()).cli("check");
  expect([code, stdout]).toEqual([0, expect.stringContaining('the logger of "fastify" at src/main.ts:5')]);
});

test("a policy file masks without the plugin, is stable, and is checked", async () => {
  const main = `${MASK_CONSOLE} console.log(JSON.parse('{"email":"ann@shop.com","badge":"b"}'));`;
  const project = Project.of(
    { "user.ts": USER, "main.ts": main },
    { ...OPTIONS, plugin: { match: "name", secretNames: ["badge"] } },
  );
  const write = (...flags) => project.cli("policy", "--out", "src/policy.ts", ...flags);
  expect((await write("--check")).code).toBe(1);
  expect((await write()).stdout).toContain("Wrote 1 mark of 1 type to src/policy.ts.");
  await expect(project.read("src/policy.ts")).toMatchFileSnapshot("../snapshots/policy.ts.snap");
  expect(await project.tsc()).toMatchObject({ code: 0 });
  expect(await findings(project)).toContainEqual([91026, undefined]);

  project.write({ "src/main.ts": `import "./policy.js"; ${main}` });
  await project.tsc();
  expect(await findings(project)).toEqual([]);
  expect(await project.print()).toBe("{ email: '**********om', badge: '***' }");

  project.write({ "src/policy.ts": project.read("src/policy.ts").replaceAll("\n", "\r\n").replaceAll("  ", "\t") });
  expect((await write("--check")).code).toBe(0);
  project.edit("src/user.ts", "id: number", "/** @OutputRedact */ ssn: string");
  expect((await write("--check")).stdout).toContain("Run: tostringer policy --out src/policy.ts");
  expect(await findings(project)).toContainEqual([91026, undefined]);
});

test("policy writes the module format that the file's name asks for, and overwrites no other file", async () => {
  const project = Project.of({ "user.ts": USER }, { plugin: {} });
  await project.cli("policy", "--out", "policy.cjs");
  project.write({
    "run.cjs": `require("./policy.cjs"); console.log(require("@tostringer/runtime").redact({ email: "abcdef" }));`,
  });
  expect(await project.print("run.cjs")).toBe("{ email: '****ef' }");
  expect(await project.cli("policy", "--out", "src/user.ts")).toMatchObject({
    code: 2,
    output: expect.stringContaining("would be lost"),
  });
  expect(project.read("src/user.ts")).toBe(USER);
});

test("no host without a program of its own makes one, unless a file calls protect, createPrinter or dump", async () => {
  const project = Project.of(
    {
      "user.ts": `${USER} export enum Level { Low } export class Base<T> { item?: T }`,
      "main.ts": `${MASK_CONSOLE} import { Base, Level, type User } from "./user.js"; import * as v from "valibot";
        export const Form = v.object({ /** @OutputRedact */ mood: v.string() });
        /** @OptionsToString */ class Job extends Base<User> { level = Level.Low; user: User = { id: 1, email: "abcdef" } }
        const job = new Job(); console.log(String(job), job.user.email);`,
    },
    { ...OPTIONS, plugin: { match: "name", logging: { loggers: { log: "pino" }, strip: ["debug"] } } },
  ).write({
    // Every program but the one that only transpiles a file reads the compiler's own declarations.
    "spy.cjs": `const fs = require("node:fs"); const { readFileSync } = fs;
      fs.readFileSync = (path, ...rest) => { if (/lib\\.es5\\.d\\.ts$/.test(path)) fs.writeSync(1, "program\\n"); return readFileSync(path, ...rest); };`,
    "bundle.js": `import { build } from "esbuild"; import tostringer from "@tostringer/transformer/esbuild";
      await build({ entryPoints: ["src/main.ts"], bundle: true, platform: "node", format: "esm", outfile: "out.js", plugins: [tostringer()] });
      await import("./out.js");`,
  });
  const hosts = () =>
    Promise.all([
      project.print("bundle.js", "--require", "./spy.cjs"),
      project.print(
        "src/main.ts",
        "--require",
        "./spy.cjs",
        "--import",
        "tsx",
        "--import",
        "@tostringer/transformer/register",
      ),
    ]);
  const expected = 'Job(level=Low, user={id=1, email="****ef"}, item=undefined) ****ef';
  expect(await hosts()).toEqual([expected, expected]);
  project.edit("src/main.ts", "const job", `import { protect } from "@tostringer/runtime"; protect({}); const job`);
  expect(await hosts()).toEqual([`program\n${expected}`, `program\n${expected}`]);
});

test("beside a policy module, leaks does not count on a read being rewritten", async () => {
  const main = 'import type { User } from "./user.js"; declare const user: User; console.log(`to ${user.email}`);';
  const project = Project.of({ "user.ts": USER, "main.ts": main }, OPTIONS);
  expect((await project.cli("leaks")).code).toBe(0);
  await project.cli("policy", "--out", "src/policy.ts");
  expect((await project.cli("leaks")).output).toContain("TS91101");
});
