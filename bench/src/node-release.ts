import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { scratch, scratchPath } from "./scratch.js";

export interface NodeRelease {
  name: string;
  path: string;
}

const PACKAGE = `node-${process.platform === "darwin" ? "bin-darwin" : "linux"}-${process.arch}`;

/** Installs a release from npm on first use, and keeps it. */
function installed(major: string): string {
  const path = join(scratchPath(`node-${major}`), "node_modules/.bin/node");
  if (!existsSync(path)) {
    const cwd = scratch(`node-${major}`, { "package.json": {} });
    execFileSync("npm", ["install", "--no-audit", "--prefix", cwd, `${PACKAGE}@${major}`], { cwd, stdio: "pipe" });
  }
  return path;
}

export function nodeRelease(major: string): NodeRelease {
  const path = process.versions.node.startsWith(`${major}.`) ? process.execPath : installed(major);
  return { name: `Node ${execFileSync(path, ["-p", "process.versions.node"], { encoding: "utf8" }).trim()}`, path };
}
