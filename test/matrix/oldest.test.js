/** The oldest release of each bundler that the manual names. */
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { EXPECTED, fixture } from "../hosts/fixture.js";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { BUNDLER_FILES } from "./bundler-scripts.js";

const project = await new Installed({ ...BUNDLER_FILES, ...fixture() }).install(
  ...["typescript@5.3", "vite@4", "esbuild@0.18", "rollup@3", "rollup-plugin-esbuild@6", "@rspack/core@1"],
);

// Told to bundle everything, Vite 4 refuses an import of one of Node's own modules.
project.edit("vite.mjs", "noExternal: true", "noExternal: [/tostringer/]");

test.each(["vite", "esbuild", "rollup", "rspack"])("%s prints the same bytes, and check agrees", async (name) => {
  rmSync(project.path("out"), { recursive: true, force: true });
  await project.print(`${name}.mjs`);
  expect(await project.print("out/main.js")).toBe(EXPECTED);
  expect(await stdoutOf(project.bin("tostringer", "check", "--out", "out"))).toMatch(/^Protected: /);
});
