import { measure } from "../measure/child.js";
import type { LoggingTimes } from "../measure/logging.js";
import { nodeRelease } from "../node-release.js";
import { table, whole, type Report } from "../report.js";
import type { SpeedOptions } from "./speed.js";

export function logging({ nodes }: SpeedOptions): Report {
  const runs = nodes
    .map(nodeRelease)
    .map(({ name, path }) => ({ name, ...measure<LoggingTimes>("logging", { node: path }) }));
  const lines = runs.map(({ name, records }) =>
    table(
      [`${name}, ns a line`, ...Object.keys(Object.values(records)[0]!), "redact's time over ours"],
      Object.entries(records).map(([record, times]) => [
        record,
        ...Object.values(times).map(whole),
        (times["pino's redact"]! / times.adapter!).toFixed(2),
      ]),
    ),
  );
  const off = Object.entries(runs[0]!.off).map(([call, time]) => [call, whole(time)]);
  return { text: [...lines, table(["a call whose level is off", "ns"], off)].join("\n\n") };
}
