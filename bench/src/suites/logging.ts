import { measure } from "../measure/child.js";
import type { Times } from "../measure/race.js";
import { table, target, targets, whole, type Report } from "../report.js";

export function logging(): Report {
  const times = measure<Times>("logging");
  const goals = targets([
    target(
      "time of the adapter over pino's redact",
      times["adapter, marked object"]! / times["pino's redact"]!,
      "at most",
      1,
    ),
    target(
      "time of a guarded call over the level check",
      times["guarded call, off"]! / times["level check alone"]!,
      "at most",
      2,
    ),
  ]);
  const rows = Object.entries(times).map(([name, time]) => [name, whole(time)]);
  return { text: `${goals}\n\n${table(["", "ns a call"], rows)}` };
}
