/** Imports run one way. The order of the layers is that of the tables in docs/architecture.md. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { cruise } from "dependency-cruiser";
import { describe, expect, test } from "vitest";
import { readPage } from "./docs/manual.js";
import { Project, ROOT } from "./support/project.js";

/** The folders and files in the first column of a package's table, lowest first. */
function layersOf(source) {
  const [table] = readPage("docs/architecture.md").split(`| in \`${source}\``)[1].split("\n\n");
  const cells = table
    .split("\n")
    .slice(2)
    .map((row) => row.split("|")[1]);
  return cells.flatMap((cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, name]) => name));
}

async function violations(baseDir, layers) {
  const within = (names) => `^(?:${names.join("|")})(?:/|$)`;
  const upward = layers.slice(0, -1).map((layer, at) => ({
    name: "upward",
    from: { path: within([layer]) },
    to: { path: within(layers.slice(at + 1)) },
  }));
  const { output } = await cruise(layers, {
    baseDir,
    includeOnly: within(layers),
    tsPreCompilationDeps: true,
    validate: true,
    ruleSet: { forbidden: [{ name: "circle", from: {}, to: { circular: true } }, ...upward] },
  });
  return output.summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} imports ${to}`);
}

describe.each(["packages/runtime/src", "packages/transformer/src"])("%s", (source) => {
  test("the manual lists every folder", () => {
    expect(layersOf(source).sort()).toEqual(readdirSync(join(ROOT, source)).sort());
  });

  test("no import runs upward or in a circle", async () => {
    expect(await violations(join(ROOT, source), layersOf(source))).toEqual([]);
  });
});

test("both faults are found, even among imports of types", async () => {
  const { folder } = new Project({
    "low/a.ts": 'import type { B } from "./b.js"; export type A = B[];',
    "low/b.ts": 'import type { A } from "./a.js"; export type B = { a: A };',
    "low/c.ts": 'import type { D } from "../high/d.js"; export type C = D;',
    "high/d.ts": "export type D = 1;",
  });
  expect((await violations(folder, ["low", "high"])).sort()).toEqual([
    "circle: low/a.ts imports low/b.ts",
    "upward: low/c.ts imports high/d.ts",
  ]);
});
