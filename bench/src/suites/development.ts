import { appendFileSync, cpSync, readFileSync, realpathSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { cpuOf, rebuildTimes } from "../measure/processes.js";
import { median } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";
import { BENCH, CLI, scratch, TSPC } from "../scratch.js";
import { appFiles, type AppSize } from "../shapes/app.js";

const APPS: Record<string, AppSize> = {
  "a small app": { files: 60, markedTypes: 10 },
  "2,000 files": { files: 2000, markedTypes: 100 },
};
const MATCHES = [undefined, "name", "type"];
const ROUNDS = 5;
/** The first two do not count. */
const WATCHED_EDITS = 7;

const tool = (path: string): string => join(BENCH, "..", "node_modules", path);

const BUNDLE = `import { context } from "esbuild";
const ours = process.argv[2] === "plugin" ? [(await import("@tostringer/transformer/esbuild")).default()] : [];
const done = { name: "done", setup: (build) => build.onEnd(({ errors }) => errors.length ? process.exit(1) : console.log("built")) };
const options = { bundle: true, minify: true, external: ["@tostringer/runtime"], format: "esm", outdir: "out" };
const bundler = await context({ entryPoints: ["src/main.ts"], ...options, plugins: [...ours, done] });
await bundler.rebuild();
if (process.argv[3]) await bundler.watch();
else await bundler.dispose();`;

const PEAK =
  'process.on("exit", () => require("fs").writeFileSync("peak", String(process.resourceUsage().maxRSS / 1024)));';

/** Every tool would compile a runtime that is only linked, as if it were a part of the app. */
function installRuntime(folder: string): void {
  const linked = realpathSync(join(BENCH, "node_modules/@tostringer/runtime"));
  const installed = join(folder, "node_modules/@tostringer/runtime");
  for (const name of ["package.json", "dist"]) cpSync(join(linked, name), join(installed, name), { recursive: true });
  symlinkSync(join(linked, "node_modules"), join(installed, "node_modules"));
}

/** One copy of an app, with the plugin or without it. */
class App {
  readonly folder: string;
  private warmed = "";

  constructor(
    private readonly size: AppSize,
    readonly match: string | undefined,
  ) {
    const plugins = match && [{ transform: "@tostringer/transformer", match }];
    const options = { strict: true, target: "es2022", module: "nodenext", types: ["node"], skipLibCheck: true };
    this.folder = scratch(`app-${size.files}-${match ?? "plain"}`, {
      ...appFiles(size),
      ...{ "package.json": { type: "module" }, "bundle.js": BUNDLE, "peak.cjs": PEAK },
      "tsconfig.json": { compilerOptions: { ...options, rootDir: "src", outDir: "dist", plugins }, include: ["src"] },
      "vitest.config.js": match
        ? 'import tostringer from "@tostringer/transformer/vite"; export default { plugins: [tostringer()] };'
        : "export default {};",
    });
    installRuntime(this.folder);
  }

  /** Changes a comment in a file that a few others import. */
  readonly edit = (): void => this.append(this.size.files >> 3);

  readonly editRead = (): void => this.append(13);

  private append(service: number): void {
    appendFileSync(join(this.folder, `src/services/service${service}.ts`), `// ${Math.random()}\n`);
  }

  /** The time of a command. Its first run fills the caches, and does not count. */
  warm(args: readonly string[], before = (): void => undefined): number {
    const run = (): number => (before(), cpuOf(this.folder, args));
    if (this.warmed !== args.join()) run();
    this.warmed = args.join();
    return run();
  }

  async watched(args: readonly string[], done: RegExp): Promise<number> {
    const times = (await rebuildTimes(this.folder, args, done, Array(WATCHED_EDITS).fill(this.edit))).slice(2);
    return times.reduce((sum, time) => sum + time) / times.length;
  }

  coldBuild(): number {
    rmSync(join(this.folder, "node_modules/.cache/tostringer"), { recursive: true, force: true });
    return cpuOf(this.folder, ["-r", "./peak.cjs", TSPC]);
  }
}

const INCREMENTAL = [TSPC, "--incremental", "--tsBuildInfoFile", "build.tsbuildinfo"];
const LOADER = ["--import", "@tostringer/transformer/register"];
const underTsx = ({ match }: App): string[] => [tool("tsx/dist/cli.mjs"), ...(match ? LOADER : []), "src/main.ts"];
const bundling = ({ match }: App): string[] => ["bundle.js", match ? "plugin" : "none"];

const STEPS: Record<string, (app: App) => number | Promise<number>> = {
  "a restart under tsx after one edit, ms": (app) => app.warm(underTsx(app), app.edit),
  "the same, if that file reads a marked name, ms": (app) => app.warm(underTsx(app), app.editRead),
  "one Vitest file after one edit, ms": (app) => app.warm([tool("vitest/vitest.mjs"), "run"], app.edit),
  "an incremental tspc build after one edit, ms": (app) => app.warm(INCREMENTAL, app.edit),
  "an incremental tspc build after none, ms": (app) => app.warm(INCREMENTAL),
  "a rebuild in tspc's watch mode, ms": (app) =>
    app.watched([TSPC, "--watch", "--preserveWatchOutput"], /Found 0 errors/),
  "a rebuild in esbuild's watch mode, ms": (app) => app.watched([...bundling(app), "watch"], /built/),
  "the bundle without the runtime, kB": (app) => (
    cpuOf(app.folder, bundling(app)),
    statSync(join(app.folder, "out/main.js")).size / 1000
  ),
  "a cold tspc build, ms": (app) => app.coldBuild(),
  "its peak memory, MB": (app) => Number(readFileSync(join(app.folder, "peak"), "utf8")),
  "check, against tsc --noEmit, ms": (app) =>
    app.warm(app.match ? [CLI, "check"] : [tool("typescript/lib/tsc.js"), "--noEmit"]),
};

export async function development(): Promise<Report> {
  const tables: string[] = [];
  const only = new RegExp(process.env.STEPS ?? "");
  for (const [title, size] of Object.entries(APPS)) {
    const apps = MATCHES.map((match) => new App(size, match));
    const rows: string[][] = [];
    for (const [name, step] of Object.entries(STEPS).filter(([each]) => only.test(`${title}: ${each}`))) {
      // The apps take turns, so that a slow minute of the machine weighs on all.
      const figures = apps.map((): number[] => []);
      for (let round = 0; round < ROUNDS; round++)
        for (const [at, app] of apps.entries()) figures[at]!.push(await step(app));
      const [without, ...others] = figures.map(median);
      rows.push([name, whole(without!), ...others.map((figure) => (figure / without!).toFixed(2))]);
    }
    tables.push(table([title, "without the plugin", '`"name"`, times that', '`"type"`, times that'], rows));
  }
  return { text: tables.join("\n\n") };
}
