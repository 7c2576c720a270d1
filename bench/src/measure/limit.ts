/** Prints, as JSON, the time of one case of `limit-cases.ts`. The caller sets the size of the heap. */
import { LIMIT_CASES, SCALING_CASES } from "./limit-cases.js";
import { median } from "./race.js";

const [kind, name = ""] = process.argv.slice(2);

function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

if (kind === "scaling") {
  const [small, large] = [1, 10].map(SCALING_CASES[name]!) as [() => unknown, () => unknown];
  const repeated = (work: () => unknown, times: number) => (): void => {
    for (let count = 0; count < times; count++) work();
  };
  const ratios = Array.from(
    { length: 15 },
    () => milliseconds(repeated(large, 10)) / (milliseconds(repeated(small, 100)) / 10),
  );
  console.log(median(ratios));
} else {
  const prints = LIMIT_CASES[name]!();
  gc!();
  // The slowest layout, on its first call, with nothing warmed up.
  console.log(kind === "input" ? process.memoryUsage().heapUsed / 2 ** 20 : Math.max(...prints.map(milliseconds)));
}
