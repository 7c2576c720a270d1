/** The same compiled program on a released runtime, which is built from the git history, and on today's. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildProgram, loadProgram } from "../destinations/program.js";
import { LEAF_RECIPES, make, namesIn, recipes } from "../destinations/values.js";
import { stdoutOf, run } from "../support/process.js";
import { compile, Project, ROOT } from "../support/project.js";

const RELEASE = "c595891";

async function withReleasedRuntime(built) {
  const project = new Project({ "package.json": { type: "commonjs" } });
  const archive = execFileSync("git", ["archive", RELEASE, "packages/runtime", "tsconfig.base.json"], { cwd: ROOT });
  execFileSync("tar", ["-x"], { cwd: project.folder, input: archive });
  const runtime = project.path("packages/runtime");
  symlinkSync(join(ROOT, "packages/runtime/node_modules"), join(runtime, "node_modules"));
  await stdoutOf(run("npm", ["run", "build"], { cwd: runtime }));
  mkdirSync(project.path("node_modules/@tostringer"), { recursive: true });
  symlinkSync(runtime, project.path("node_modules/@tostringer/runtime"));
  cpSync(built.path("dist"), project.path("dist"), { recursive: true });
  return project;
}

const built = await buildProgram();
const [today, released] = [loadProgram(built), loadProgram(await withReleasedRuntime(built))];

/** Where today's text is meant to differ, beside those in which the release shows the secret. */
const CORRECTIONS = [
  // Keys that look alike once they are masked are numbered as `redact` numbers them.
  { to: /pino|winston|console|Telemetry/, of: [/alike keys/] },
  // pino sorts and cuts a value that JSON.stringify refuses, and now does so to the marked objects in it too.
  { to: /^pino/, of: [/^cycle|bigint/, /marked|^subclass$/] },
  // The console's copy prints as the original does: with its class, its other properties, its cycles and its hooks.
  { to: /console/, of: [/marked|subclass|with a property|^cycle|behind toJSON|private state|headers/] },
  // The copy of a subclass's instance has its items, and no longer only its name.
  { to: /inspected|Telemetry/, of: [/subclass of Map/] },
  // What a weak map holds is never shown.
  { to: /console/, of: [/weak map/] },
];

function isCorrected(destination, recipe) {
  return CORRECTIONS.some(
    ({ to, of }) => to.test(destination) && of.every((part) => namesIn(recipe).some((name) => part.test(name))),
  );
}

const examples = LEAF_RECIPES.map((recipe) => [recipe]);
const RUNS = { seed: 26, numRuns: Number(process.env.RUNS ?? 1000), examples };

test.each(Object.keys(today.destinations))("the bytes are those of the release: %s", (destination) => {
  const property = fc.property(recipes, (recipe) => {
    const [now, before] = [today, released].map(({ classes, destinations }) =>
      destinations[destination](make(recipe, classes)),
    );
    if (!before.includes("PW") && !isCorrected(destination, recipe)) expect(now).toBe(before);
  });
  fc.assert(property, RUNS);
});

const withPersonalData = compile('@OptionsToString() export class Lead { note = "from ann@example.test"; }', {
  plugin: { personalData: true },
});

const PRINTERS = Object.keys(today.destinations).filter((name) => /^(?:stringify|a member|redact|winston$)/.test(name));

test.each(PRINTERS)("each runtime prints the marked objects of the other: %s", (destination) => {
  const property = fc.property(recipes, (recipe) => {
    for (const [{ destinations, classes }, other] of [
      [today, released],
      [released, today],
    ]) {
      const print = destinations[destination];
      expect(print(make(recipe, other.classes))).toBe(print(make(recipe, classes)));
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
});

test.each(PRINTERS)("the release masks the personal data of a class that asks for it: %s", async (destination) => {
  const { Lead } = await withPersonalData;
  const printed = released.destinations[destination](new Lead());
  expect(printed).toContain("from ***@example.test");
  expect(printed).not.toContain("ann@");
});
