/**
 * Prints, as JSON, the time of today's code (0) and of a release (1) on each shape. Its arguments are the release's
 * folder, and whether the release runs `first` or `last`.
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as runtime from "@tostringer/runtime";
import * as shapes from "../shapes/all.js";
import type { Shape } from "../shapes/shape.js";
import { cpuTime, OBJECTS, race, type Pass } from "./race.js";

type Release = Pick<typeof runtime, "optionsToString"> & Pick<typeof shapes, "SHAPES">;

async function load(folder: string): Promise<Release> {
  const imported = ["runtime.js", "dist/shapes/all.js"].map((file) => import(pathToFileURL(join(folder, file)).href));
  return Object.assign({}, ...(await Promise.all(imported)));
}

const [folder, turn] = process.argv.slice(2) as [string, string];
const releases = [...[{ ...runtime, ...shapes }, await load(folder)].entries()];
if (turn === "first") releases.reverse();
let checksum = 0;

function passes(id: shapes.ShapeId): Record<string, Pass> {
  const entries = releases.flatMap(([release, { optionsToString, SHAPES }]) => {
    const values = Array.from({ length: OBJECTS }, (_, n) => (SHAPES[id] as Shape).make(n));
    const layouts: Record<string, (value: object) => string> = {
      json: (value) => optionsToString(value, "json"),
      line: (value) => value.toString(),
      block: (value) => optionsToString(value),
    };
    return Object.entries(layouts).map(([layout, print]): [string, Pass] => [
      `${layout} ${release}`,
      () => values.forEach((value) => (checksum ^= print(value).charCodeAt(20))),
    ]);
  });
  return Object.fromEntries(entries);
}

const races = shapes.SHAPE_IDS.map((id) => [id, passes(id)] as const);
for (const [, each] of races) race(each, 3);
console.log(JSON.stringify(Object.fromEntries(races.map(([id, each]) => [id, race(each, 41, cpuTime)]))));
