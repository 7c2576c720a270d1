import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { median } from "../measure/race.js";
import { table, target, targets, whole, type Report } from "../report.js";
import { BENCH, scratch } from "../scratch.js";

const FILES = 1000;
const ROUNDS = 9;
const TSPC = join(BENCH, "node_modules/ts-patch/bin/tspc.js");

/** A small module: an import, an interface, a class of ten members and a function. */
function moduleText(n: number, marked: boolean): string {
  const mark = (tag: string): string => (marked ? `/** @${tag} */` : "");
  return `${n > 0 ? `import { total${n >> 1} } from "./m${n >> 1}.js";` : ""}
export interface Row${n} { id: number; price: number; tags: string[] }
${mark("OptionsToString")}
export class Config${n} {
  name = "service-${n}"; host = "db.test"; port = ${n}; user = "app"; password = "secret";
  ${mark("OutputMask({ prefixLen: 2 })")} account = "acct";
  database = "shop"; poolSize = 10; ssl = true; regions = ["eu"];
  address(): string { return \`\${this.host}:\${this.port}\`; }
}
export function total${n}(rows: readonly Row${n}[]): number {
  const sum = rows.filter((row) => row.tags.includes("sale")).reduce((all, row) => all + row.price, 0);
  return sum${n > 0 ? ` + total${n >> 1}(rows.slice(1))` : ""};
}
`;
}

function project(marked: number): string {
  const config = (transform: string): object => ({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "nodenext",
      types: [],
      skipLibCheck: true,
      rootDir: "src",
      outDir: "dist",
      plugins: [{ transform }],
    },
  });
  const sources = Array.from({ length: FILES }, (_, n) => [`src/m${n}.ts`, moduleText(n, n < marked)]);
  return scratch(`build-${marked}`, {
    ...Object.fromEntries(sources),
    "package.json": { type: "module" },
    "ours.json": config("@tostringer/transformer"),
    "empty.json": config("./empty.cjs"),
    "empty.cjs": "module.exports = () => () => (file) => file;",
    "peak.cjs":
      'process.on("exit", () => require("fs").writeFileSync("peak", String(process.resourceUsage().maxRSS / 1024)));',
  });
}

interface Cost {
  ms: number;
  mb: number;
}

function compile(cwd: string, config: string): Cost {
  const start = performance.now();
  execFileSync(process.execPath, ["-r", "./peak.cjs", TSPC, "-p", config], { cwd, stdio: "inherit" });
  return { ms: performance.now() - start, mb: Number(readFileSync(join(cwd, "peak"), "utf8")) };
}

export function build(): Report {
  const hundred = project(100);
  const builds: [name: string, folder: string, config: string][] = [
    ["an empty plugin", hundred, "empty.json"],
    ["100 marked classes", hundred, "ours.json"],
    ["500 marked classes", project(500), "ours.json"],
    ["1,000 marked classes", project(1000), "ours.json"],
  ];
  // The first round fills the caches, and is dropped.
  const rounds = Array.from({ length: ROUNDS + 1 }, () =>
    builds.map(([, folder, config]) => compile(folder, config)),
  ).slice(1);
  const of = (pick: (round: Cost[]) => number): number => median(rounds.map(pick));

  const goals = targets([
    target(
      "time over an empty plugin",
      of(([empty, ours]) => (ours!.ms / empty!.ms - 1) * 100),
      "at most",
      5,
      "%",
    ),
    target(
      "peak memory over an empty plugin",
      of(([empty, ours]) => (ours!.mb / empty!.mb - 1) * 100),
      "at most",
      10,
      "%",
    ),
  ]);
  const rows = builds.map(([name], at) => [
    name,
    whole(of((round) => round[at]!.ms)),
    at > 0 ? (of((round) => round[at]!.ms - round[0]!.ms) / parseInt(name.replace(",", ""))).toFixed(1) : "",
    whole(of((round) => round[at]!.mb)),
  ]);
  return { text: `${goals}\n\n${table(["1,000 files with", "ms", "added ms a class", "peak MB"], rows)}` };
}
