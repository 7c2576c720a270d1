import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { BENCH } from "./scratch.js";

export interface NodeRelease {
  name: string;
  path: string;
}

function outputOf(node: string, ...args: string[]): string {
  return execFileSync(node, args, { encoding: "utf8" }).trim();
}

export function nodeRelease(major: string): NodeRelease {
  const path = outputOf(process.execPath, join(BENCH, "../scripts/node-release.js"), major);
  return { name: `Node ${outputOf(path, "-p", "process.versions.node")}`, path };
}
