import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { chart } from "../chart.js";
import { measure } from "../measure/child.js";
import type { Times } from "../measure/race.js";
import { table, target, targets, whole, type Report } from "../report.js";
import { scratch } from "../scratch.js";

type Results = Record<string, Times>;

const FLAT = "10 flat members";
const OURS = "tostringer, json";

function runOn(major: number): [version: string, results: Results] {
  const cwd = scratch(`node-${major}`, { "package.json": {} });
  const name = `node-${process.platform === "darwin" ? "bin-darwin" : "linux"}-${process.arch}`;
  execFileSync("npm", ["install", "--prefix", cwd, `${name}@${major}`], { cwd, stdio: "ignore" });
  const node = join(cwd, "node_modules/.bin/node");
  return [
    `Node ${execFileSync(node, ["-p", "process.versions.node"], { encoding: "utf8" }).trim()}`,
    measure("speed", { node }),
  ];
}

function timesTable(version: string, results: Results): string {
  const rows = Object.keys(results[FLAT]!).map((name) => [
    name,
    ...Object.values(results).map((times) => whole(times[name]!)),
  ]);
  return table([`${version}, ns a call`, ...Object.keys(results)], rows);
}

export function speed(): Report {
  const runs = [runOn(20), runOn(24)] as const;
  const [[, old], [, recent]] = runs;
  const ratio = (results: Results, shape: string, slower: string, faster = OURS): number =>
    results[shape]![slower]! / results[shape]![faster]!;
  const goals = targets([
    target("flat, against fast-redact, Node 20", ratio(old, FLAT, "fast-redact"), "at least", 1.8),
    target("flat, against fast-redact, Node 24", ratio(recent, FLAT, "fast-redact"), "at least", 1),
    target("flat, against @pinojs/redact, Node 20", ratio(old, FLAT, "@pinojs/redact"), "at least", 4),
    ...["line", "block"].map((layout) =>
      target(`flat, time of ${layout} over json, Node 20`, ratio(old, FLAT, `tostringer, ${layout}`), "at most", 1.15),
    ),
    ...["three levels nested", "three-class inheritance", "a list of 100"].map((shape) =>
      target(`${shape}, against fast-redact, Node 20`, ratio(old, shape, "fast-redact"), "at least", 1.3),
    ),
    target(
      "flat, stringify against util.inspect, Node 20",
      ratio(old, FLAT, "util.inspect, unmasked", "tostringer, stringify"),
      "at least",
      2,
    ),
  ]);
  const panels = runs.map(([version, results]) => [
    `${FLAT} on ${version}: ns a call, shorter is faster`,
    results[FLAT]!,
  ]);
  return {
    text: [
      "![The time of each contender on ten flat members](speed.svg)",
      goals,
      ...runs.map((run) => timesTable(...run)),
    ].join("\n\n"),
    files: { "speed.svg": chart(Object.fromEntries(panels)) },
  };
}
