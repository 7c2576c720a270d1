/** A policy module masks under tools that run no plugin. */
import { expect, test } from "vitest";
import { byNameFixture } from "../hosts/by-name.js";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { runInWorkerd } from "./workerd.js";

const { "tsconfig.json": config, "src/user.ts": user } = byNameFixture({ noEmit: true, outDir: undefined });
const LOG = `import "./policy.ts";
  import { maskConsole } from "@tostringer/runtime/console";
  export function log(): void {
    maskConsole();
    console.log(JSON.parse('{"name":"Ann","email":"ann@shop.test","ssn":"1"}'));
  }`;

const project = await new Installed({
  ...{ "tsconfig.json": config, "src/user.ts": user, "src/log.ts": LOG },
  "src/main.ts": 'import { log } from "./log.ts"; log();',
  "src/worker.ts": 'import { log } from "./log.ts"; export default { test: log };',
}).install("typescript@7", "tsx@4", "workerd@1");
await project.onNode(24);
await stdoutOf(project.bin("tostringer", "policy", "--out", "src/policy.ts"));

test.each([
  ["Node's own type stripping", () => stdoutOf(project.node("src/main.ts"))],
  ["plain tsx", () => stdoutOf(project.bin("tsx", "src/main.ts"))],
  ["workerd", () => runInWorkerd(project, "src/worker.ts", "2026-01-01", ["nodejs_compat"])],
])("%s", async (_, print) => {
  expect(await print()).toMatch(/name\W+\*\*\*\W+email\W+a\*\*@shop\.test\W+ssn\W+\*\*\*/);
});

test("check passes with no output to look at", async () => {
  expect(await stdoutOf(project.bin("tostringer", "check"))).toMatch(/^Protected: the program's set-up/);
});
