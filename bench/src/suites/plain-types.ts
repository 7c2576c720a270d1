import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { measure } from "../measure/child.js";
import { median, type Times } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";
import { BENCH, scratch } from "../scratch.js";

const FILES = 200;
const CALLS_IN_A_FILE = 5;
const TYPES = 20;
const ROUNDS = 5;
const TSPC = join(BENCH, "node_modules/ts-patch/bin/tspc.js");

function typesText(marked: boolean): string {
  const tag = marked ? '/** @OutputMask("*R4") */' : "";
  const declare = (_: unknown, n: number): string => `export interface Row${n} {
  id: number; name: string; ${tag} account${n}: string; password: string; price: number; tags: string[]; paid: boolean;
}`;
  return Array.from({ length: TYPES }, declare).join("\n");
}

/** A small module of functions, each of which does some work and logs a row. */
function moduleText(n: number): string {
  const type = `Row${n % TYPES}`;
  const handler = (_: unknown, at: number): string => `export function total${at}(rows: readonly ${type}[]): number {
  const sold = rows.filter((row) => row.paid && row.tags.includes("sale"));
  const sum = sold.reduce((all, row) => all + row.price, ${at});
  log.info({ first: sold[0], sum }, "summed");
  return Math.round(sum);
}`;
  const imports = `import { log } from "./log.js";\nimport type { ${type} } from "./types.js";\n`;
  return imports + Array.from({ length: CALLS_IN_A_FILE }, handler).join("\n");
}

const BUNDLE = `import { build } from "esbuild";
const plugins = process.argv[2] ? [(await import("@tostringer/transformer/esbuild")).default()] : [];
await build({ entryPoints: ["src/main.ts"], bundle: true, packages: "external", format: "esm", outdir: "out", plugins });`;

function project(marked: boolean): string {
  const config = (transform: string): object => ({
    compilerOptions: {
      ...{ strict: true, target: "es2022", module: "nodenext", types: ["node"], skipLibCheck: true },
      ...{ rootDir: "src", outDir: "dist", plugins: [{ transform }] },
    },
  });
  const numbers = Array.from({ length: FILES }, (_, n) => n);
  return scratch(`plain-${marked}`, {
    ...Object.fromEntries(numbers.map((n) => [`src/m${n}.ts`, moduleText(n)])),
    "src/main.ts": numbers.map((n) => `export * as m${n} from "./m${n}.js";`).join("\n"),
    "src/types.ts": typesText(marked),
    "src/log.ts": 'import { pino } from "pino";\nexport const log = pino();',
    "package.json": { type: "module" },
    "tsconfig.json": config("@tostringer/transformer"),
    "empty.json": config("./empty.cjs"),
    "empty.cjs": "module.exports = () => () => (file) => file;",
    "bundle.js": BUNDLE,
  });
}

function timed(cwd: string, ...args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd, stdio: "inherit" });
  return performance.now() - start;
}

function builds(): string {
  const [unmarked, marked] = [project(false), project(true)];
  const runs: Record<string, () => number[]> = {
    "without tostringer": () => [timed(unmarked, TSPC, "-p", "empty.json"), timed(unmarked, "bundle.js")],
    "no type is marked": () => [timed(unmarked, TSPC), timed(unmarked, "bundle.js", "plugin")],
    "every call is masked": () => [timed(marked, TSPC), timed(marked, "bundle.js", "plugin")],
  };
  // The first round fills the caches.
  const rounds = Array.from({ length: ROUNDS + 1 }, () => Object.values(runs).map((run) => run())).slice(1);
  const rows = Object.keys(runs).map((name, row) => [
    name,
    ...[0, 1].map((column) => whole(median(rounds.map((round) => round[row]![column]!)))),
  ]);
  return table([`${whole(FILES * CALLS_IN_A_FILE)} log calls in ${FILES} files`, "tspc, ms", "esbuild, ms"], rows);
}

export function plainTypes(): Report {
  const lines = Object.entries(measure<Times>("plain-logging")).map(([name, time]) => [name, whole(time)]);
  return { text: `${table(["a pino line with an order", "ns a call"], lines)}\n\n${builds()}` };
}
