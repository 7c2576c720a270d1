import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { measure } from "../measure/child.js";
import { median, type Times } from "../measure/race.js";
import { nodeRelease } from "../node-release.js";
import { table, type Report } from "../report.js";
import { BENCH, scratch, shapesProject, TSPC } from "../scratch.js";
import { SHAPES } from "../shapes/all.js";
import type { SpeedOptions } from "./speed.js";

const LAST_RELEASE = "c595891";
/** What the engine makes of the same code differs by up to a tenth from one process to the next. */
const PROCESSES = 21;
const ROOT = join(BENCH, "..");

/** Builds a commit's packages with the working tree's tools, and with them its shapes. It is done once. */
function build(commit: string): string {
  const built = join(BENCH, ".scratch", commit);
  if (existsSync(join(built, "dist/shapes/all.js"))) return built;
  const folder = scratch(commit, { ...shapesProject(), "runtime.js": 'export * from "@tostringer/runtime";' });
  const archive = execFileSync("git", ["archive", commit, "packages", "tsconfig.base.json"], {
    cwd: ROOT,
    maxBuffer: Infinity,
  });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  mkdirSync(join(folder, "node_modules/@tostringer"), { recursive: true });
  for (const name of ["runtime", "transformer"]) {
    const cwd = join(folder, "packages", name);
    symlinkSync(join(ROOT, "packages", name, "node_modules"), join(cwd, "node_modules"));
    symlinkSync(cwd, join(folder, "node_modules/@tostringer", name));
    execFileSync("npm", ["run", "--silent", "build"], { cwd, stdio: "inherit" });
  }
  cpSync(join(BENCH, "src/shapes"), join(folder, "src/shapes"), { recursive: true });
  execFileSync(process.execPath, [TSPC], { cwd: folder, stdio: "inherit" });
  return folder;
}

export function releases({ nodes, shapes }: SpeedOptions): Report {
  const folder = build(LAST_RELEASE);
  const tables = nodes.map(nodeRelease).map(({ name, path }) => {
    const runs = Array.from({ length: PROCESSES }, (_, at) =>
      measure<Record<string, Times>>("releases", { node: path, args: [folder, at % 2 ? "first" : "last"] }),
    );
    const ratio = (id: string, layout: string): number =>
      median(runs.map((times) => times[id]![`${layout} 1`]! / times[id]![`${layout} 0`]!));
    const ratios = (id: string): string =>
      ["json", "line", "block"].map((layout) => ratio(id, layout).toFixed(2)).join(" / ");
    const rows = shapes.map((id) => [SHAPES[id].name, ratios(id)]);
    return table([`${name}, its time over ours: json / line / block`, "the last release"], rows);
  });
  return { text: tables.join("\n\n") };
}
