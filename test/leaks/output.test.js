/** What the command prints for a project that it has never been set up in, and that does not even compile. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { Project } from "../support/project.js";
import { leaksOf } from "./fixture.js";

const chain = Array.from({ length: 12 }, (_, n) => `function f${n}(text: string) { f${n + 1}(text); }`).join("\n");

const project = new Project({
  ".git/HEAD": "",
  "tsconfig.json": {
    extends: "@not-installed/tsconfig",
    compilerOptions: { allowJs: true, lib: ["es2022"], types: [], module: "nodenext" },
    include: ["src"],
    references: [{ path: "lib" }],
  },
  "lib/tsconfig.json": { compilerOptions: { composite: true, lib: ["es2022"], types: [] } },
  "lib/index.ts": "export {};",
  "src/note.ts": "export function note(text: string) {\n  console.log(text);\n}",
  "src/[id] main.ts": 'import { note } from "./note.js";\nconst key = process.env.API_KEY;\nnote(`using ${key}`);',
  "src/old.js": `const debug = require("debug")("app");
const { inspect } = require("node:util");
exports.signIn = (req) => {
  debug("body %s", inspect(req.body));
  return req.body.password;
};
exports.check = (apiKey) => console.log(apiKey.slice(0, 10) + "...");`,
  "src/missing.ts": `import { Base, type Logger, type User } from "not-installed";
export class AuthError extends Base { constructor(jwt: string) { super("bad " + jwt); } }
export const greet = (log: Logger, password: string) => log.info({ password });
export const show = (user: User) => console.log(user);`,
  "src/written.ts": 'const password = "hunter2"; console.log(password);\nexport {};',
  "src/broken.ts": "export const = ;",
  "src/far.ts": `${chain}\nfunction f12(text: string) { console.log(text); }\nf0(process.env.API_KEY);\nexport {};`,
});

const [plain, strict, sarif] = await Promise.all([
  project.cli("leaks"),
  leaksOf(project, "--strict"),
  project.cli("leaks", "--sarif"),
]);

test("leaks are found in JavaScript, and without the types of a package or of Node", () => {
  expect(strict.diagnostics.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([
    "src/[id] main.ts:3",
    "src/missing.ts:2",
    "src/missing.ts:3",
    "src/old.js:4",
    "src/old.js:7",
    "src/written.ts:1",
  ]);
});

test("warnings fail only with --strict", () => {
  expect(plain.code).toBe(0);
  expect(plain.output).toMatch(/\nFound 6 warnings\. Warnings fail the command only with --strict\.$/);
  expect(strict).toMatchObject({ code: 1, ok: false });
});

test("the source line is shown, without a secret that is written in it", () => {
  expect(plain.output).toContain("  3 | note(`using ${key}`);\n    | ~~~~~~~~~~~~~~~~~~~~\n");
  expect(plain.output).toContain('  1 | const password = "*******"; console.log(password);');
  expect(plain.output + sarif.output).not.toContain("hunter2");
  expect(plain.output).not.toContain("\x1b");
});

test("it says what it could not see", () => {
  expect(plain.output.split("\n").filter((line) => line.startsWith("Note:"))).toEqual([
    expect.stringContaining("1 base configuration (@not-installed/tsconfig) were not read"),
    expect.stringContaining("No types were found for 1 imported module (not-installed)"),
    expect.stringContaining("Syntax errors may have hidden code in 1 file (src/broken.ts)"),
    expect.stringContaining("a logged value in 1 call (src/missing.ts:4)"),
    expect.stringContaining("gave up at its limits in 1 call (src/far.ts:14)"),
    expect.stringContaining("left out 1 referenced project (lib/tsconfig.json). Add -b"),
  ]);
});

test("--sarif fits the SARIF 2.1.0 schema, and gives each path as a code flow", () => {
  const schemaPath = createRequire(import.meta.url).resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  // The schema is of draft 4, which only the version of Ajv that comes with it reads.
  const require = createRequire(schemaPath);
  const Ajv = require("ajv");
  const ajv = new Ajv({ schemaId: "auto" }).addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
  const validate = ajv.compile(JSON.parse(readFileSync(schemaPath, "utf8")));
  const log = JSON.parse(sarif.stdout);
  expect(validate(log) || validate.errors).toBe(true);
  expect(validate({ ...log, runs: [{ ...log.runs[0], results: [{ level: "loud" }] }] })).toBe(false);

  const [{ results, invocations }] = log.runs;
  const result = results.find(({ message }) => message.text.includes("API_KEY"));
  expect(result).toMatchObject({ ruleId: "TS91105", level: "warning" });
  const steps = result.codeFlows[0].threadFlows[0].locations.map(({ location: { physicalLocation, message } }) => [
    physicalLocation.artifactLocation.uri,
    physicalLocation.region.startLine,
    message.text,
  ]);
  expect(steps).toEqual([
    ["src/%5Bid%5D%20main.ts", 2, "process.env.API_KEY"],
    ["src/%5Bid%5D%20main.ts", 3, "key"],
    ["src/%5Bid%5D%20main.ts", 3, "note()"],
    ["src/note.ts", 2, "text"],
    ["src/note.ts", 2, "console.log at src/note.ts:2"],
  ]);
  expect(invocations[0].toolExecutionNotifications).toHaveLength(6);
});

test("a base configuration that is missing is an error once something is marked, as it may hold rules", async () => {
  const marked = new Project({
    "tsconfig.json": { extends: "@not-installed/tsconfig", compilerOptions: { lib: ["es5"], types: [] } },
    "db.ts": 'export class Db { /** @OutputMask */ login = ""; }',
  });
  expect(await leaksOf(marked)).toMatchObject({ code: 1, diagnostics: [{ code: 91019 }] });
});

test("--sarif and --json are not given together", async () => {
  expect(await project.cli("leaks", "--sarif", "--json")).toMatchObject({ code: 2 });
});

test("a jsconfig.json is found, and is preferred to a tsconfig.json further up", async () => {
  const app = new Project(
    {
      "jsconfig.json": { compilerOptions: { lib: ["es2022"], types: [] } },
      "main.js": "console.log(process.env.API_KEY);",
    },
    new Project({ "tsconfig.json": { files: ["other.ts"] }, "other.ts": "export {};" }).path("app"),
  );
  for (const flags of [[], ["-p", "."]]) {
    const { stdout } = await app.cli("leaks", "--json", ...flags);
    expect(JSON.parse(stdout).diagnostics).toMatchObject([{ file: "main.js", code: 91105 }]);
  }
});
