import fc from "fast-check";
import { expect, test } from "vitest";
import { buildProgram, loadProgram } from "./program.js";
import { LEAF_RECIPES, make, namesIn, recipes } from "./values.js";

const { classes, destinations } = loadProgram(await buildProgram());

/** A logger that has no adapter is given an instance of a marked class as it is, and JSON does not ask its rules. */
const isUnmasked = (destination, recipe) =>
  destination === "a plain type, pino" && namesIn(recipe).some((name) => /marked|^subclass$/.test(name));

test.each(Object.keys(destinations))("no planted secret is shown: %s", (destination) => {
  const property = fc.property(recipes, (recipe) => {
    fc.pre(!isUnmasked(destination, recipe));
    expect(destinations[destination](make(recipe, classes))).not.toContain("PW");
  });
  const examples = LEAF_RECIPES.map((recipe) => [recipe]);
  fc.assert(property, { seed: 26, numRuns: Number(process.env.RUNS ?? 200), examples });
});
