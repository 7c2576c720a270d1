import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure } from "../measure/child.js";
import { median, type Times } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";
import { BENCH, CLI, scratch, shapesProject } from "../scratch.js";

const TYPES = 200;
const PROCESSES = 5;

function typeText(n: number): string {
  const tag = "/** @OutputRedact */";
  const everyday = n % 10 === 0 ? tag : "";
  return `export interface Row${n} { id: number; amount${n}: number; ${tag} taxId${n}: string; ${tag} phone${n}: string;
    ${everyday} name: string; ${everyday} url: string }`;
}

/** A project with a copy of the runtime that shares its index with no other copy. */
function project(name: string, types: number): string {
  const folder = scratch(`marks-${name}`, {
    ...shapesProject({ match: "name" }),
    "src/types.ts": Array.from({ length: types }, (_, n) => typeText(n)).join("\n"),
    "main.js": `${types > 0 ? 'import "./policy.js";' : ""} export * from "@tostringer/runtime/pino";`,
  });
  const [installed, copy] = [BENCH, folder].map((root) => join(root, "node_modules/@tostringer/runtime"));
  for (const part of ["package.json", "dist"])
    cpSync(join(realpathSync(installed!), part), join(copy!, part), { recursive: true });
  for (const file of readdirSync(join(copy!, "dist/esm")).filter((each) => each.endsWith(".js"))) {
    const path = join(copy!, "dist/esm", file);
    writeFileSync(path, readFileSync(path, "utf8").replace('"tostringer.marks"', `"marks-${name}"`));
  }
  execFileSync(process.execPath, [CLI, "policy", "--out", "policy.js"], { cwd: folder });
  return folder;
}

export function marks(): Report {
  const args = [project("without", 0), project("with", TYPES)];
  const runs = Array.from({ length: PROCESSES }, () => measure<Record<string, Times>>("marks", { args }));
  const rows = Object.keys(runs[0]!).map((name) => {
    const middle = (of: (times: Times) => number): number => median(runs.map((run) => of(run[name]!)));
    const added = middle((times) => times.with! / times.without! - 1) * 100;
    return [
      name,
      whole(middle((times) => times.without!)),
      whole(middle((times) => times.with!)),
      `${whole(added).replace("-0", "0")}%`,
    ];
  });
  return { text: table(["ns a line", "no index", `${TYPES} types`, "added"], rows) };
}
