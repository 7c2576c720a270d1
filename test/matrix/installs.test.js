import { expect, inject, test } from "vitest";
import { EXPECTED, fixture } from "../hosts/fixture.js";
import { Installed, NPM_INSTALL } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { ROOT } from "../support/project.js";

const NAMES = ["runtime", "transformer"];
const SOURCES = {
  tarballs: inject("tarballs"),
  // What is committed, not what is in the working tree.
  git: NAMES.map((name) => `git+file://${ROOT.replace(/\/$/, "")}#path:packages/${name}`),
};
const MANAGERS = {
  npm: ["npx", "--yes", "npm@11", ...NPM_INSTALL],
  pnpm: ["npx", "--yes", "pnpm@10", "add", ...NAMES.map((name) => `--allow-build=@tostringer/${name}`)],
};

test.each(Object.keys(MANAGERS).flatMap((manager) => Object.keys(SOURCES).map((source) => [manager, source])))(
  "%s installs from %s",
  { timeout: 600_000 },
  async (manager, source) => {
    const project = new Installed(fixture());
    await stdoutOf(project.run(...MANAGERS[manager], ...SOURCES[source], "typescript@6", "ts-patch@3"));
    await stdoutOf(project.bin("tspc"));
    expect(await project.print()).toBe(EXPECTED);
  },
);
