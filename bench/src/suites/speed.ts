import { chart } from "../chart.js";
import { OURS, RIVAL } from "../contenders/contender.js";
import { measure } from "../measure/child.js";
import type { Times } from "../measure/race.js";
import { nodeRelease } from "../node-release.js";
import { table, whole, type Report } from "../report.js";
import { SHAPES, type ShapeId } from "../shapes/all.js";

export interface SpeedOptions {
  shapes: ShapeId[];
  /** The major versions of Node to run on. */
  nodes: string[];
  /** Times only us and fast-redact, briefly, by CPU time. */
  quick: boolean;
}

interface Run {
  node: string;
  times: Record<ShapeId, Times>;
}

const CHARTED: ShapeId[] = ["config", "order"];

function ratiosTable({ node, times }: Run, shapes: ShapeId[]): string {
  const rows = shapes.map((id) => [
    SHAPES[id].name,
    ...Object.values(OURS).map((ours) => (times[id][RIVAL]! / times[id][ours]!).toFixed(2)),
  ]);
  return table([`${node}, ${RIVAL}'s time over ours`, ...Object.keys(OURS)], rows);
}

function timesTable({ node, times }: Run, shapes: ShapeId[]): string {
  const rows = Object.keys(times[shapes[0]!]).map((name) => [name, ...shapes.map((id) => whole(times[id][name]!))]);
  return table([`${node}, ns a call`, ...shapes.map((id) => SHAPES[id].name)], rows);
}

export function speed({ shapes, nodes, quick }: SpeedOptions): Report {
  const runs = nodes.map(nodeRelease).map(({ name, path }): Run => ({
    node: name,
    times: measure("speed", { node: path, args: [quick ? "quick" : "full", ...shapes] }),
  }));
  const tables = [...runs.map((run) => ratiosTable(run, shapes)), timesTable(runs[0]!, shapes)].join("\n\n");
  if (quick || !CHARTED.every((id) => shapes.includes(id))) return { text: tables };

  const panels = CHARTED.flatMap((id) =>
    runs.map(({ node, times }) => [`Printing ${SHAPES[id].name} on ${node}: ns a call, shorter is faster`, times[id]]),
  );
  return {
    text: `![The time of each contender on a service configuration and an order](speed.svg)\n\n${tables}`,
    files: { "speed.svg": chart(Object.fromEntries(panels)) },
  };
}
