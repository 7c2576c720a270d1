/** The commands at the root of a workspace. */
import { expect, test } from "vitest";
import { Project, tsconfig } from "../support/project.js";

const TABLE = `import { pgTable, text } from "drizzle-orm/pg-core";
  export const users = pgTable("users", { /** @OutputRedact */ email: text() });`;

const APP = `import { maskConsole } from "@tostringer/runtime/console"; import type { users } from "db";
  maskConsole(); const row: typeof users.$inferSelect = { email: "ann" }; console.log(row);`;

function workspace(root, plugin) {
  const project = new Project({
    ...root,
    "packages/db/package.json": { name: "db", type: "module", types: "dist/index.d.ts", scripts: { build: "tsc" } },
    "packages/db/tsconfig.json": tsconfig({ declaration: true, removeComments: true, plugins: undefined }),
    "packages/db/src/index.ts": TABLE,
    "packages/old/package.json": {},
    "packages/old/tsconfig.json": "broken",
    "apps/web/package.json": { type: "module", dependencies: { db: "*" }, scripts: { build: "tspc" } },
    "apps/web/tsconfig.json": plugin ? tsconfig({}, plugin) : tsconfig({ plugins: undefined }),
    "apps/web/src/main.ts": APP,
  });
  return project.link("db", { folder: project.path("packages/db") });
}

const PATTERNS = ["apps/*", "packages/**", "!packages/old"];
const PNPM = {
  "package.json": {},
  "pnpm-workspace.yaml": `# Ours.\r\npackages:\r\n${PATTERNS.map((each) => `  - '${each}' # Why.\r\n`).join("")}other: [a]`,
};

test.each([
  ["pnpm", PNPM],
  ["pnpm, in brackets", { "pnpm-workspace.yaml": 'packages: ["{apps,packages}/*", "!**/old"]' }],
  ["npm", { "package.json": { workspaces: PATTERNS }, "tsconfig.json": { compilerOptions: { strict: true } } }],
  ["Yarn", { "package.json": { workspaces: { packages: PATTERNS } } }],
])("init sets up every package: %s", async (_, root) => {
  const { stdout } = await workspace(root).cli("init", "--json");
  expect(JSON.parse(stdout).changed).toEqual(["apps/web/tsconfig.json", "packages/db/tsconfig.json"]);
});

test("by name, a package that plain tsc has built keeps its marks, and each command gives one report", async () => {
  const project = workspace(PNPM, { match: "name" });
  await project.tsc("-p", "packages/db");
  await project.build("-p", "apps/web");
  expect(await project.print("apps/web/dist/main.js")).toBe("{ email: '***' }");
  const json = async (...args) => JSON.parse((await project.cli(...args, "--json")).stdout);
  const projects = ["apps/web/tsconfig.json", "packages/db/tsconfig.json"];
  expect(await json("check")).toMatchObject({ ok: true, projects });
  expect(await json("check", "-p", "apps/web", "-p", "packages/db")).toMatchObject({ ok: true, projects });
  expect(await json("audit")).toMatchObject({ ok: true, marks: [{ type: "users", member: "email" }] });
  expect(await json("policy", "--out", "policy.mjs")).toMatchObject({ ok: true, marks: 1 });
  expect(await json("leaks")).toMatchObject({ ok: true, checked: 2 });
});

test("by type, check fails if that build has lost them", async () => {
  const project = workspace(PNPM, {});
  await project.tsc("-p", "packages/db");
  await project.build("-p", "apps/web");
  const { code, stdout } = await project.cli("check", "-p", "apps/web");
  expect([code, stdout]).toEqual([
    1,
    expect.stringContaining("The marks of packages/db/src/index.ts do not reach this project"),
  ]);
});

test("an app's marks hold in a logger that another package has made", async () => {
  const project = workspace(PNPM, { match: "name", secretNames: ["badge"] }).write({
    "packages/db/package.json": { name: "db", type: "module", exports: "./dist/index.js" },
    "packages/db/tsconfig.json": tsconfig({ declaration: true, types: ["node"], lib: ["es2022"], plugins: undefined }),
    "packages/db/src/index.ts": 'export { log } from "./log.js";',
    "packages/db/src/log.ts": `import { createLogger } from "@tostringer/runtime/pino";
      export const log = createLogger({ base: null, timestamp: false });`,
    "apps/web/src/user.ts": "export interface User { /** @OutputRedact */ email: string }",
    "apps/web/src/main.ts": 'import { log } from "db"; log.info({ email: "ann", badge: "b" });',
  });
  await project.tsc("-p", "packages/db");
  await project.build("-p", "apps/web");
  expect(await project.print("apps/web/dist/main.js")).toBe('{"level":30,"email":"***","badge":"***"}');
  expect(await project.cli("check", "-p", "apps/web")).toMatchObject({ code: 0 });
  await project.tsc("-p", "apps/web");
  expect(await project.cli("check", "-p", "apps/web")).toMatchObject({ code: 1 });

  project.write({
    "apps/web/src/route.ts": `import { log } from "db"; import type { User } from "./user.js";
      export const greet = (user: User) => log.info({ user });`,
  });
  expect(await project.cli("leaks", "-p", "apps/web")).toMatchObject({ code: 0 });
  expect((await project.cli("init", "-p", "apps/web")).output).not.toContain("Mask your logger");
});
