import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { publish, type Report } from "./report.js";
import { build } from "./suites/build.js";
import { limits } from "./suites/limits.js";
import { logging } from "./suites/logging.js";
import { size } from "./suites/size.js";
import { speed } from "./suites/speed.js";

const SUITES: Record<string, () => Report> = { speed, logging, limits, build, size };

const { values, positionals } = parseArgs({ options: { write: { type: "boolean" } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
if (unknown !== undefined) {
  console.error(`'${unknown}' is not a suite. Name any of ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const report = SUITES[name]!();
  console.log(`\n## ${name}\n\n${report.text}`);
  if (values.write) publish(name, report);
}
