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
const PNPM = ["npx", "--yes", "pnpm@10", "add"];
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
