import { measure } from "../measure/child.js";
import { LIMIT_CASES, SCALING_CASES } from "../measure/limit-cases.js";
import { median } from "../measure/race.js";
import { table, type Report } from "../report.js";

const HEAP_BEYOND_INPUT_MB = 128;

function timeWithinHeap(name: string): number {
  const input = measure<number>("limit", { flags: ["--expose-gc"], args: ["input", name] });
  const flags = ["--expose-gc", `--max-old-space-size=${Math.ceil(input) + HEAP_BEYOND_INPUT_MB}`];
  return median([1, 2, 3].map(() => measure<number>("limit", { flags, args: ["time", name] })));
}

export function limits(): Report {
  const beyond = Object.keys(LIMIT_CASES).map((name) => [name, timeWithinHeap(name).toFixed(1)]);
  const below = Object.keys(SCALING_CASES).map((name) => [
    name,
    `${measure<number>("limit", { args: ["scaling", name] }).toFixed(1)}×`,
  ]);
  return { text: `${table(["beyond the limits", "ms"], beyond)}\n\n${table(["ten times the input", "time"], below)}` };
}
