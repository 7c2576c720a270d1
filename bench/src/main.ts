import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { publish, type Report } from "./report.js";
import { SHAPE_IDS } from "./shapes/all.js";
import { build } from "./suites/build.js";
import { destinations } from "./suites/destinations.js";
import { development } from "./suites/development.js";
import { leaks } from "./suites/leaks.js";
import { limits } from "./suites/limits.js";
import { logging } from "./suites/logging.js";
import { marks } from "./suites/marks.js";
import { personalData } from "./suites/personal-data.js";
import { plainTypes } from "./suites/plain-types.js";
import { releases } from "./suites/releases.js";
import { servers } from "./suites/servers.js";
import { size } from "./suites/size.js";
import { speed, type SpeedOptions } from "./suites/speed.js";
import { startUp } from "./suites/start-up.js";

const SUITES: Record<string, (options: SpeedOptions) => Report | Promise<Report>> = {
  speed,
  releases,
  logging,
  marks,
  "personal-data": personalData,
  servers,
  destinations,
  "start-up": startUp,
  limits,
  build,
  development,
  leaks,
  size,
  "plain-types": plainTypes,
};

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

/** The names that were given, or all of them if none was. */
function choose<Name extends string>(kind: string, given: string[], all: Name[]): Name[] {
  const unknown = given.find((name) => !all.includes(name as Name));
  if (unknown !== undefined) refuse(`'${unknown}' is not a ${kind}. Name any of ${all.join(", ")}.`);
  return given.length > 0 ? (given as Name[]) : all;
}

const { values, positionals } = parseArgs({
  options: {
    write: { type: "boolean", default: false },
    quick: { type: "boolean", default: false },
    node: { type: "string", default: "20,26" },
    shapes: { type: "string" },
  },
  allowPositionals: true,
});
if (values.write && (values.quick || values.shapes)) refuse("--write needs a full run. Drop --quick and --shapes.");

const suites = choose("suite", positionals, values.quick ? ["speed"] : Object.keys(SUITES));
const shapes = choose("shape", values.shapes?.split(",") ?? [], SHAPE_IDS);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of suites) {
  const report = await SUITES[name]!({ shapes, nodes: values.node.split(","), quick: values.quick });
  console.log(`\n## ${name}\n\n${report.text}`);
  if (values.write) publish(name, report);
}
