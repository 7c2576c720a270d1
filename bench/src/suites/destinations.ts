import { measure } from "../measure/child.js";
import type { Times } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";

export function destinations(): Report {
  const rows = Object.entries(measure<Record<string, Times>>("destinations")).map(([name, times]) => [
    name,
    whole(times.without!),
    whole(times.with!),
    `${whole((times.with! / times.without! - 1) * 100)}%`,
  ]);
  return { text: table(["ns a call", "without", "with", "added"], rows) };
}
