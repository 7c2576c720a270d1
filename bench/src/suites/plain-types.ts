import { measure } from "../measure/child.js";
import type { Times } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";

export function plainTypes(): Report {
  const lines = Object.entries(measure<Times>("plain-logging")).map(([name, time]) => [name, whole(time)]);
  return { text: table(["a pino line with an order", "ns a call"], lines) };
}
