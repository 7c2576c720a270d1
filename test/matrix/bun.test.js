import { beforeEach, expect, onTestFinished, test } from "vitest";
import { BY_NAME, byNameFixture } from "../hosts/by-name.js";
import { DIAGNOSTIC, EXPECTED, FAULT, fixture, FRAME } from "../hosts/fixture.js";
import { Installed } from "../support/installed.js";
import { ENV, eventually, start, stdoutOf } from "../support/process.js";

ENV.DO_NOT_TRACK = "1";

const project = await new Installed().install("bun@1");
const bun = (...args) => project.bin("bun", ...args);
const PRELOAD = 'preload = ["@tostringer/transformer/bun"]\n';

beforeEach(() => void project.write({ ...fixture(), "bunfig.toml": `${PRELOAD}[test]\n${PRELOAD}` }));

test("bun run prints the same bytes, lines and diagnostic", async () => {
  expect(await stdoutOf(bun("src/main.ts"))).toBe(EXPECTED);
  expect((await bun("src/crash.ts")).output).toContain(FRAME.replace(/\d+$/, ""));
  project.write(FAULT);
  expect(await bun("src/main.ts")).toMatchObject({ code: 1, output: expect.stringContaining(DIAGNOSTIC) });
});

test("bun run masks by name", async () => {
  expect(await stdoutOf(project.write(byNameFixture()).bin("bun", "src/main.ts"))).toBe(BY_NAME);
});

test("bun --preload of /register, with marked and plain CommonJS", async () => {
  project.write({
    "bunfig.toml": "",
    "src/plain.cjs": 'module.exports = "plain";',
    "src/db.cjs": '/** @OptionsToString */ class Db { ssn = "1"; }\nmodule.exports = { Db };',
    "src/main.ts": 'import plain from "./plain.cjs"; import { Db } from "./db.cjs"; console.log(plain, `${new Db()}`);',
  });
  expect(await stdoutOf(bun("--preload", "@tostringer/transformer/register", "src/main.ts"))).toBe(
    'plain Db(ssn="***")',
  );
});

test.each([
  ["the web's", ""],
  ["Node's", 'import { Worker } from "node:worker_threads";'],
])("%s workers, and theirs in turn, which keep their own preloads", async (_, imports) => {
  const starts = (name, options) => `${imports} new Worker(new URL("./${name}.ts", import.meta.url), ${options});`;
  project.write({
    "src/start.ts": starts("outer", "undefined"),
    "src/outer.ts": starts("main", '{ preload: "./src/first.ts" }'),
    "src/first.ts": 'console.log("First");',
  });
  expect(await stdoutOf(bun("src/start.ts"))).toBe(`First\n${EXPECTED}`);
});

test("bun test", async () => {
  project.write({
    "report.test.ts": `import { expect, test } from "bun:test"; import { report } from "./src/report";
      test("report", () => expect(report()).toBe(${JSON.stringify(EXPECTED)}));`,
  });
  expect(await bun("test")).toMatchObject({ code: 0, output: expect.stringContaining("1 pass") });
});

test("Bun.build", async () => {
  project.write({
    "build.ts": `import tostringer from "@tostringer/transformer/bun";
      await Bun.build({ entrypoints: ["src/main.ts"], outdir: "out", target: "node", minify: true, plugins: [tostringer()] });`,
  });
  await stdoutOf(bun("build.ts"));
  expect(await project.print("out/main.js")).toBe(EXPECTED);
  await stdoutOf(project.bin("tostringer", "check", "--out", "out"));
});

test.each(["--watch", "--hot"])("bun %s follows edits to a marker and the options", async (flag) => {
  const running = start(project.path("node_modules/.bin/bun"), [flag, "src/main.ts"], { cwd: project.folder });
  onTestFinished(running.stop);
  const prints = (text) => eventually(() => expect(running.output).toContain(text));
  await prints(EXPECTED);
  project.edit("src/base.ts", "prefixLen: 1", "prefixLen: 2");
  await prints('login="op******"');
  project.edit("tsconfig.json", '"ssn"', '"ssn", "url"');
  await prints('url="***"');
});

test("maskConsole masks what Bun's own console would show, and leaves the rest as it is", async () => {
  const calls = `class Client { host = "h"; }
    console.log(new Client(), new Map([[1, [2]]]), Promise.resolve(1), "%d%%", 1);
    console.table([{ a: 1 }]);`;
  project.write({
    "src/plain.ts": calls,
    "src/masked.ts": `import { maskConsole } from "@tostringer/runtime/console"; maskConsole(); ${calls}`,
    "src/secrets.ts": `import { maskConsole } from "@tostringer/runtime/console"; maskConsole();
      class Db { /** @OutputMask */ pin = "P" + "W"; }
      const secret = "P" + "W";
      console.log(Object.assign(new Error("y"), { db: new Db() }), { token: secret }, "password:", secret);
      console.table([new Db()]);`,
  });
  expect(await stdoutOf(bun("src/masked.ts"))).toBe(await stdoutOf(bun("src/plain.ts")));
  const { output } = await bun("src/secrets.ts");
  expect([output.includes('token: "***"'), output.includes("PW")]).toEqual([true, false]);
});

test("maskConsole masks the headers that only Bun's own console can see", async () => {
  project.write({
    "src/request.ts": `import { maskConsole } from "@tostringer/runtime/console"; maskConsole();
      const headers = { authorization: "P" + "W", accept: "text/html" };
      console.log(new Request("https://shop.test/", { headers }), { response: new Response("", { headers }) });`,
  });
  const output = await stdoutOf(bun("src/request.ts"));
  expect([output.match(/text\/html/g).length, output.includes("PW")]).toEqual([2, false]);
});
