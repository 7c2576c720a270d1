import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { EXPECTED, fixture } from "../hosts/fixture.js";
import { Installed, NPM_INSTALL } from "../support/installed.js";
import { run, stdoutOf } from "../support/process.js";
import { ROOT } from "../support/project.js";

const REPO = `git+file://${ROOT.replace(/\/$/, "")}`;
// A git install takes what is committed, not the working tree.
const COMMIT = await stdoutOf(run("git", ["rev-parse", "HEAD"], { cwd: ROOT }));
const each = (spell) => ["runtime", "transformer"].map(spell);

const NPM = ["npx", "--yes", "npm@11", ...NPM_INSTALL];
// Any other release would download this one to build a git install, which needs a registry that serves signatures.
const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const PNPM = ["npx", "--yes", packageManager, "add"];
const ALLOWED = each((name) => `@tostringer/${name}@${REPO}#${COMMIT}&path:packages/${name}`);

test.each([
  ["npm, from tarballs", [...NPM, ...inject("tarballs")]],
  ["pnpm, from tarballs", [...PNPM, ...inject("tarballs")]],
  // Unless it is given the commit, npm forgets the path between resolving a package and fetching it.
  ["npm, from git", [...NPM, ...each((name) => `${REPO}#${COMMIT}::path:packages/${name}`)]],
  ["pnpm, from git", [...PNPM, ...each((name) => `${REPO}#path:packages/${name}`)]],
])("%s", { timeout: 600_000 }, async (_, command) => {
  const project = new Installed({ ...fixture(), "pnpm-workspace.yaml": { onlyBuiltDependencies: ALLOWED } });
  await stdoutOf(project.run(...command, "typescript@6", "ts-patch@3"));
  await stdoutOf(project.bin("tspc"));
  expect(await project.print()).toBe(EXPECTED);
});

test.each([
  ["Yarn 1", "yarn@1"],
  ["Yarn 4", "@yarnpkg/cli-dist@4"],
])("%s, from tarballs", { timeout: 600_000 }, async (_, release) => {
  const registry = await stdoutOf(run("npm", ["config", "get", "registry"]));
  const settings = {
    npmRegistryServer: registry,
    unsafeHttpWhitelist: [new URL(registry).hostname],
    nodeLinker: "node-modules",
    enableTelemetry: false,
  };
  const project = new Installed({ ...fixture(), ".yarnrc.yml": settings, ".yarnrc": `registry "${registry}"` });
  const tarballs = each((name) => `@tostringer/${name}@file:${inject("tarballs").find((path) => path.includes(name))}`);
  const yarn = ["npx", "--yes", "--package", release, "yarn"];
  await stdoutOf(project.run(...yarn, "add", ...tarballs, "typescript@6", "ts-patch@3"));
  await stdoutOf(project.bin("tspc"));
  expect(await project.print()).toBe(EXPECTED);
});

test("the runtime's tarball needs no script, as in a production image", async () => {
  const runtime = inject("tarballs").find((path) => path.includes("runtime"));
  const project = new Installed({
    "main.js": 'import { stringify } from "@tostringer/runtime"; console.log(stringify({ password: "PW" }));',
  });
  await stdoutOf(project.run(...PNPM, "--ignore-scripts", runtime));
  expect(await project.print("main.js")).toContain('password="***"');
});

test("no optional peer blocks an install beside an old release of it", { timeout: 600_000 }, async () => {
  const old = ["eslint@8", "typescript-eslint@7", "@nestjs/common@9", "pino@7", "winston@2"];
  const project = new Installed();
  await stdoutOf(project.run("npm", ...NPM_INSTALL, "--ignore-scripts", ...old));
  await project.install();
  expect(await stdoutOf(project.bin("tostringer", "--help"))).toContain("check");
});

test("npm, in one line, and again from the lockfile", { timeout: 600_000 }, async () => {
  const manifest = { type: "module", scripts: { build: "tsc" } };
  const project = new Installed({ ...fixture(), "package.json": manifest });
  await stdoutOf(project.run(...NPM, REPO));
  await stdoutOf(project.run(...NPM, "--save-dev", "typescript@6", "ts-patch@3"));
  await stdoutOf(project.run("npm", "ci", ...NPM_INSTALL.slice(1)));
  await stdoutOf(project.bin("tostringer", "init", "--yes"));
  expect(await stdoutOf(project.run("npm", "run", "build"))).toContain("Protected: ");
  expect(await project.print()).toBe(EXPECTED);
});
