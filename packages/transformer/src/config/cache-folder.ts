/** Where this package keeps files between processes. */
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { RUNTIME_MODULE } from "../model/code.js";
import { cached } from "../model/collections.js";

const folders = new Map<string, string | undefined>();

/** The folder for this package's files, beside the runtime that the project has installed. */
export function cacheFolder(root: string): string | undefined {
  return cached(folders, root, () => {
    const modules = join(root, "node_modules");
    if (existsSync(join(modules, RUNTIME_MODULE))) return join(modules, ".cache", "tostringer");
    return dirname(root) === root ? undefined : cacheFolder(dirname(root));
  });
}

/** Another process never sees a part of the file. Says whether it could be written. */
export function writeWhole(path: string, content: string | Buffer): boolean {
  const temporary = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, content);
    renameSync(temporary, path);
    return true;
  } catch {
    if (existsSync(temporary)) rmSync(temporary, { force: true });
    return false;
  }
}
