import { measure } from "../measure/child.js";
import type { LoggingTimes } from "../measure/logging.js";
import { median, type Times } from "../measure/race.js";
import { nodeRelease } from "../node-release.js";
import { table, whole, type Report } from "../report.js";
import type { SpeedOptions } from "./speed.js";

/** As in the suite `releases`, one process can be off by a tenth. */
const PROCESSES = 9;

/** The median time of each contender. */
function medians(runs: readonly Times[]): Times {
  return Object.fromEntries(Object.keys(runs[0]!).map((name) => [name, median(runs.map((times) => times[name]!))]));
}

function recordsTable(node: string, runs: readonly LoggingTimes[]): string {
  const { records } = runs[0]!;
  const rows = Object.keys(records).map((record) => {
    const times = runs.map((run) => run.records[record]!);
    const ratio = median(times.map((each) => each["pino's redact"]! / each.adapter!));
    return [record, ...Object.values(medians(times)).map(whole), ratio.toFixed(2)];
  });
  return table([`${node}, ns a line`, ...Object.keys(Object.values(records)[0]!), "redact's time over ours"], rows);
}

export function logging({ nodes }: SpeedOptions): Report {
  const results = nodes.map(nodeRelease).map(({ name, path }) => ({
    name,
    runs: Array.from({ length: PROCESSES }, () => measure<LoggingTimes>("logging", { node: path })),
  }));
  const off = Object.entries(medians(results[0]!.runs.map((run) => run.off))).map(([call, time]) => [
    call,
    whole(time),
  ]);
  const tables = results.map(({ name, runs }) => recordsTable(name, runs));
  return { text: [...tables, table(["a call whose level is off", "ns"], off)].join("\n\n") };
}
