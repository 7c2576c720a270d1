import { measure } from "../measure/child.js";
import type { Times } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";

interface Measured {
  lines: Record<string, Times>;
  growth: [unit: string, short: number, long: number][];
}

export function personalData(): Report {
  const { lines, growth } = measure<Measured>("personal-data", {});
  const rows = Object.entries(lines).map(([name, { off, on }]) => [
    name,
    whole(off!),
    whole(on!),
    (on! / off!).toFixed(2),
  ]);
  const [unit, short, long] = growth.toSorted((a, b) => b[2] - a[2])[0]!;
  const slowest = `The slowest of ${growth.length} repetitive texts, \`${unit.trim()}\`, takes ${whole(short)} ms for 100 kB and ${whole(long)} ms for 400 kB.`;
  return { text: `${table(["ns a line", "off", "every kind", "ratio"], rows)}\n\n${slowest}` };
}
