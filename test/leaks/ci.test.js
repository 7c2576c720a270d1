/** What a team needs to run the command on each commit: a baseline, file arguments, causes, SARIF, and a run that ends. */
import { readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { describe, expect, test } from "vitest";
import { Project, temporaryFolder } from "../support/project.js";
import { leaksOf } from "./fixture.js";

const TSCONFIG = { compilerOptions: { strict: true, lib: ["es5"], types: [] } };
const GLOBALS = "declare const console: any, process: any;";
const small = (files) => new Project({ "tsconfig.json": TSCONFIG, "globals.d.ts": GLOBALS, ...files });
const places = ({ diagnostics }) => diagnostics.map(({ file, line }) => `${file}:${line}`);

const SIGN_IN = "export function signIn(password: string, apiKey: string) {\n  console.log(password);\n}\n";
const PAY = "export function pay(apiKey: string) {\n  console.log(apiKey);\n}\n";
const BASELINE = ["--baseline", "ci/known.json"];

describe("a baseline", () => {
  const FROZEN = readFileSync(new URL("../compatibility/leaks-baseline-v1.json.txt", import.meta.url), "utf8");

  test("is written, outlives moved lines, lets no new leak pass, and reports what is fixed", async () => {
    const project = small({ "sign-in.ts": SIGN_IN, "pay.ts": PAY });
    expect(await project.cli("leaks", "--strict", ...BASELINE, "--update-baseline")).toMatchObject({
      code: 0,
      output: "The baseline ci/known.json covers 2 findings of this run.\nNo new leaks found in 2 files.",
    });
    expect(project.read("ci/known.json")).toBe(FROZEN);

    project.write({
      "sign-in.ts": `\n\n${SIGN_IN.replace("console.log(password);", "console.log(\n'as', password);\nconsole.log(password);\nconsole.log(apiKey);")}`,
      "pay.ts": "export {};",
    });
    const { code, output } = await project.cli("leaks", "--strict", ...BASELINE);
    expect(code).toBe(1);
    expect(output.match(/^\S+\.ts\(\d+/gm)).toEqual(["sign-in.ts(6", "sign-in.ts(7"]);
    expect(output).toContain(
      "Fixed: apiKey in pay, in ../pay.ts\nThe baseline ci/known.json covers 1 finding of this run. Remove",
    );
  });

  test("of version 1 is read, however it was saved", async () => {
    const saved = Buffer.from(`\ufeff${FROZEN.replaceAll("\n", "\r\n")}`, "utf16le");
    const project = small({ "sign-in.ts": SIGN_IN, "pay.ts": PAY, "ci/known.json": saved });
    expect(await leaksOf(project, "--strict", ...BASELINE)).toMatchObject({
      code: 0,
      baseline: { known: 2, fixed: [] },
    });
  });

  test("keeps the entries of files that were not searched, and drops those of files that are gone", async () => {
    const project = small({ "sign-in.ts": SIGN_IN, "pay.ts": PAY, "other.ts": "export {};", "ci/known.json": FROZEN });
    rmSync(project.path("pay.ts"));
    await project.cli("leaks", ...BASELINE, "--update-baseline", "other.ts");
    expect(JSON.parse(project.read("ci/known.json")).findings).toMatchObject([{ file: "../sign-in.ts" }]);
  });

  const bad = small({ "cut.json": '{ "version": 1,', "new.json": { version: 2, findings: [] } });
  test.each([
    [["--update-baseline"], "The baseline has no name"],
    [["--baseline", "none.json"], "none.json cannot be read"],
    [["--baseline", "cut.json"], "cut.json is not valid JSON"],
    [["--baseline", "new.json"], "newer than this release"],
    [["--baseline", "tsconfig.json", "--update-baseline"], "tsconfig.json is not a baseline"],
    [["gone.ts"], "gone.ts does not exist"],
  ])("%j is refused", async (flags, text) => {
    expect(await bad.cli("leaks", ...flags)).toMatchObject({ code: 2, output: expect.stringContaining(text) });
  });
});

describe("findings with one cause", () => {
  const FILES = {
    "send.ts": "export function send(body: unknown) {\n  console.log(body);\n}",
    "url.ts": 'export const target = "https://api.test/" + process.env.API_KEY;',
    "a.ts": 'import { send } from "./send";\nsend(process.env.API_KEY);\nsend(process.env.DB_PASSWORD);',
    "b.ts": 'import { target } from "./url";\nconsole.log(target);\nconsole.warn(target);',
    "pay.ts": PAY,
    "notes.md": "",
  };

  test("are grouped under it", async () => {
    const { output } = await small(FILES).cli("leaks");
    expect(output.match(/^ *\w+\.ts\(.*?(?:TS\d+|cause)/gm)).toEqual([
      "send.ts(2,3): 2 findings have one cause",
      "  a.ts(2,1): warning TS91105",
      "  a.ts(3,1): warning TS91105",
      "url.ts(1,45): 2 findings have one cause",
      "  b.ts(2,1): warning TS91105",
      "  b.ts(3,1): warning TS91105",
      "pay.ts(2,3): warning TS91105",
    ]);
  });

  test("are silenced by one comment there", async () => {
    const project = small(FILES)
      .edit("send.ts", "  console", "  // tostringer-ignore: only in development\n  console")
      .edit("url.ts", "export", "// tostringer-ignore: a public key\nexport");
    expect(places(await leaksOf(project))).toEqual(["pay.ts:2"]);
  });

  test("a named file has its own findings, and those that pass through it", async () => {
    const found = await leaksOf(small(FILES), "-b", "send.ts", "pay.ts", "notes.md");
    expect(places(found)).toEqual(["a.ts:2", "a.ts:3", "pay.ts:2"]);
    expect(found.checked).toBe(3);
  });

  test("a named file has the findings whose secret it declares", async () => {
    const project = small({
      "user.ts": "export interface User { /** @OutputRedact */ pin: string }",
      "key.ts": "export declare const apiKey: string;",
      "a.ts": 'import type { User } from "./user";\nexport const a = (user: User) => new Error(user.pin);',
      "b.ts": 'import { apiKey } from "./key";\nimport "./user";\nconsole.log(apiKey);',
    });
    expect(places(await leaksOf(project, "user.ts"))).toEqual(["a.ts:2"]);
    expect(places(await leaksOf(project, "key.ts"))).toEqual(["b.ts:3"]);
  });

  test("a named file of options stands for every file", async () => {
    const project = small({ ...FILES, "options.json": {} });
    const config = JSON.parse(project.read("tsconfig.json"));
    config.compilerOptions.plugins = [{ transform: "@tostringer/transformer", extends: "./options.json" }];
    expect(places(await leaksOf(project.write({ "tsconfig.json": config }), "options.json"))).toHaveLength(5);
  });

  test("a named tsconfig file stands for every file, and one that was not searched gets a note", async () => {
    const project = small({ ...FILES, "tsconfig.other.json": {} });
    const all = places(await leaksOf(project));
    expect(all).toHaveLength(5);
    expect(places(await leaksOf(project, "tsconfig.json"))).toEqual(all);
    const { unseen } = await leaksOf(project, "tsconfig.json", "tsconfig.other.json", "pay.ts");
    expect(unseen.filesOutsideProjects).toEqual(["tsconfig.other.json"]);
  });
});

test("SARIF has what GitHub requires, with paths from the repository's root", async () => {
  const repository = new Project({ ".git/HEAD": "" });
  const app = new Project(
    {
      "tsconfig.json": TSCONFIG,
      "globals.d.ts": GLOBALS,
      "pay.ts": PAY,
      "db.ts": "class Db { /** @OutputMsk */ login = 1; /** @OutputMask */ pin = 2 }",
    },
    repository.path("apps/shop"),
  );
  const run = async () => JSON.parse((await app.cli("leaks", "--sarif")).stdout).runs[0];
  const { tool, results } = await run();
  const text = { text: expect.stringMatching(/^.{20,1000}$/) };
  for (const rule of tool.driver.rules)
    expect(rule).toMatchObject({ shortDescription: text, fullDescription: text, help: text });
  const ruleOf = ({ ruleId }) => tool.driver.rules.find(({ id }) => id === ruleId);
  expect(results.map((each) => ruleOf(each).properties["security-severity"])).toEqual([undefined, "5.5"]);
  const region = Object.fromEntries(
    ["startLine", "startColumn", "endLine", "endColumn"].map((key) => [key, expect.any(Number)]),
  );
  expect(results.map(({ locations }) => locations[0].physicalLocation)).toMatchObject(
    ["apps/shop/db.ts", "apps/shop/pay.ts"].map((uri) => ({ artifactLocation: { uri }, region })),
  );

  app.edit("pay.ts", "export", "\n\nexport").edit("pay.ts", "(apiKey);", "(apiKey);\nconsole.log(apiKey);");
  const hashes = (all) => all.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
  expect(hashes((await run()).results)).toEqual([...hashes(results), hashes(results)[1].replace(/1$/, "2")]);
});

test("it ends, and reports the rest, whatever one call does to the search", async () => {
  const chain = Array.from({ length: 3000 }, (_, n) => `function f${n}(text: string) { f${n + 1}(text); }`);
  const found = await leaksOf(
    small({
      "a.ts": 'import { region } from "./region";\nconsole.log(region);',
      "region.ts": `${"\n".repeat(200)}export let region: string;\nregion = "north";`,
      "growing.ts": `interface B<T> { v: T; l?: B<[T]>; r?: B<{ r: T }> }
        export interface Marked {
          /** @OutputMask */ pin: string }
        export const show = (tree: B<string>) => console.log(JSON.stringify(tree));
        type Lists<T> = Array<Lists<[T]> | Lists<{ a: T }>>;
        export const list = (lists: Lists<string>) => console.log(JSON.stringify(lists));`,
      "deep.ts": `export const start = () => f0("x");\n${chain.join("\n")}\nfunction f3000(text: string) { console.log(text); }`,
      "pay.ts": PAY,
    }),
  );
  expect(places(found)).toEqual(["pay.ts:2"]);
  expect(found.unseen.callsCutShort).toMatchObject([4, 6].map((line) => ({ file: "growing.ts", line })));
  expect(found.unseen.callsWithFaults[0]).toMatchObject({
    file: "deep.ts",
    line: 1,
    reason: expect.stringContaining("RangeError"),
  });
});

test.each([
  ["^5.4.0", ["main.ts:2"]],
  ["^6.0.0", []],
])(
  "a project for TypeScript %s keeps that release's strictness where none is installed",
  async (typescript, expected) => {
    const files = {
      "package.json": { devDependencies: { typescript } },
      "tsconfig.json": { compilerOptions: { lib: ["es5"] } },
      "globals.d.ts": GLOBALS,
      // Only strict checks say that the second branch is never taken.
      "main.ts":
        "declare const job: { owner: {} }, password: string;\nconsole.log(job.owner ? 1 : password);\nexport {};",
    };
    expect(places(await leaksOf(new Project(files, temporaryFolder(tmpdir()))))).toEqual(expected);
  },
);
