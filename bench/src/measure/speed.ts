/** Prints, as JSON, the time of each contender on each shape. Its arguments are `quick` or `full`, then the shapes. */
import { CONTENDERS, DUEL } from "../contenders/all.js";
import { verify } from "../contenders/verify.js";
import { SHAPE_IDS, SHAPES, type ShapeId } from "../shapes/all.js";
import type { Shape } from "../shapes/shape.js";
import { cpuTime, OBJECTS, race, type Pass } from "./race.js";

const VERIFIED = 12;
const MODES = {
  full: { contenders: CONTENDERS, warmUps: 5, rounds: 41, now: undefined },
  quick: { contenders: DUEL, warmUps: 2, rounds: 15, now: cpuTime },
};

const [mode, ...chosen] = process.argv.slice(2) as [keyof typeof MODES, ...ShapeId[]];
const { contenders, warmUps, rounds, now } = MODES[mode];

let checksum = 0;

function passes(id: ShapeId): Record<string, Pass> {
  const shape: Shape = SHAPES[id];
  const instances = Array.from({ length: OBJECTS }, (_, n) => shape.make(n));
  const entries = Object.entries(contenders).map(([name, contender]): [string, Pass] => {
    const values = contender.plain ? structuredClone(instances) : instances;
    const print = contender.prepare(shape, id);
    values.slice(0, VERIFIED).forEach((value, n) => verify(print(value), shape.make(n), shape, contender, name));
    // Reading a character makes the engine flatten the string, as writing it out would.
    return [name, () => values.forEach((value) => (checksum ^= print(value).charCodeAt(20)))];
  });
  return Object.fromEntries(entries);
}

const races = new Map(SHAPE_IDS.map((id) => [id, passes(id)]));
// Every shape runs before any is timed, chosen or not, so that shared code has met many classes, as it has in an app.
for (const each of races.values()) race(each, warmUps, now);
console.log(JSON.stringify(Object.fromEntries(chosen.map((id) => [id, race(races.get(id)!, rounds, now)]))));
