import { measure } from "../measure/child.js";
import type { Times } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";

export function logging(): Report {
  const rows = Object.entries(measure<Times>("logging")).map(([name, time]) => [name, whole(time)]);
  return { text: table(["", "ns a call"], rows) };
}
