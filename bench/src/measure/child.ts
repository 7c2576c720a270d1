import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs one of this folder's scripts in a process of its own, and parses what it prints. */
export function measure<T>(
  script: string,
  { node = process.execPath, flags = [] as string[], args = [] as string[] } = {},
): T {
  const path = fileURLToPath(new URL(`${script}.js`, import.meta.url));
  return JSON.parse(execFileSync(node, [...flags, path, ...args], { encoding: "utf8" }));
}
