import { execFileSync } from "node:child_process";
import { median } from "../measure/race.js";
import { nodeRelease } from "../node-release.js";
import { table, type Report } from "../report.js";
import { BENCH } from "../scratch.js";
import type { SpeedOptions } from "./speed.js";

const ROUNDS = 21;

/** What each fresh process does. Importing an empty module first keeps Node's own loader out of the figures. */
const STEPS: Record<string, string> = {
  "import a module with a marked class": 'await import("./dist/shapes/flat.js")',
  "import it, and print an object": 'String((await import("./dist/shapes/flat.js")).flat.make(1))',
  "import pino": 'await import("pino")',
};

function time(node: string, step: string): number {
  const script = `await import("./dist/contenders/contender.js"); const start = performance.now(); ${step}; console.log(performance.now() - start);`;
  return Number(execFileSync(node, ["--input-type=module", "--eval", script], { cwd: BENCH, encoding: "utf8" }));
}

export function startUp({ nodes }: SpeedOptions): Report {
  const releases = nodes.map(nodeRelease);
  const columns = releases.map(({ path }) => {
    const rounds = Array.from({ length: ROUNDS }, () => Object.values(STEPS).map((step) => time(path, step)));
    return Object.keys(STEPS).map((_, at) => median(rounds.map((round) => round[at]!)).toFixed(1));
  });
  const rows = Object.keys(STEPS).map((step, at) => [step, ...columns.map((column) => column[at]!)]);
  return { text: table(["ms in a fresh process", ...releases.map(({ name }) => name)], rows) };
}
