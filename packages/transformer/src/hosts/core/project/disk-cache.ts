/** Keeps results between processes. An entry is used only if it is whole and was made for the same key. */
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readText } from "../../../config/text-file.js";
import { RUNTIME_MODULE } from "../../../model/code.js";
import { cached } from "../../../model/collections.js";
import { digest } from "./file-versions.js";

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
export function writeWhole(path: string, text: string): boolean {
  const temporary = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, text);
    renameSync(temporary, path);
    return true;
  } catch {
    if (existsSync(temporary)) rmSync(temporary, { force: true });
    return false;
  }
}

/** Each name has one entry, which a new key replaces, so the cache grows with the project and not with its edits. */
export class DiskCache {
  private readonly inMemory = new Map<string, { key: string; value: unknown }>();

  constructor(private readonly root: string) {}

  get<Value>(name: string, key: string): Value | undefined {
    const known = this.inMemory.get(name);
    if (known?.key === key) return known.value as Value;
    const path = this.pathOf(name);
    const [checksum, json = ""] = (path && readText(path)?.split("\n")) || [];
    if (checksum !== digest(name, key, json)) return undefined;
    const value: unknown = JSON.parse(json);
    this.inMemory.set(name, { key, value });
    return value as Value;
  }

  set<Value>(name: string, key: string, value: Value): Value {
    const [path, json] = [this.pathOf(name), JSON.stringify(value)];
    this.inMemory.set(name, { key, value });
    if (path) writeWhole(path, `${digest(name, key, json)}\n${json}`);
    return value;
  }

  private pathOf(name: string): string | undefined {
    const folder = cacheFolder(this.root);
    return folder && join(folder, digest(name));
  }
}
