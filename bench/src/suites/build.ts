import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { median } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";
import { scratch, TSPC } from "../scratch.js";

const FILES = 1000;
const MARKED = [100, FILES];
const ROUNDS = 5;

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
  const folders = MARKED.map(project);
  // This fills the caches.
  compile(folders[0]!, "ours.json");
  const rounds = Array.from({ length: ROUNDS }, () => ({
    empty: compile(folders[0]!, "empty.json"),
    ours: folders.map((folder) => compile(folder, "ours.json")),
  }));
  const row = (name: string, costs: Cost[], msPerClass = ""): string[] => [
    name,
    whole(median(costs.map(({ ms }) => ms))),
    msPerClass,
    whole(median(costs.map(({ mb }) => mb))),
  ];
  const baseline = row(
    "an empty plugin",
    rounds.map(({ empty }) => empty),
  );
  const marked = MARKED.map((classes, at) => {
    const added = median(rounds.map(({ empty, ours }) => ours[at]!.ms - empty.ms));
    return row(
      `${whole(classes)} marked classes`,
      rounds.map(({ ours }) => ours[at]!),
      (added / classes).toFixed(1),
    );
  });
  return { text: table([`${whole(FILES)} files with`, "ms", "added ms a class", "peak MB"], [baseline, ...marked]) };
}
