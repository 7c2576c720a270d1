/** Keeps results between processes. An entry is used only if it is whole and was made for the same key. */
import { join } from "node:path";
import { cacheFolder, writeWhole } from "../../../config/cache-folder.js";
import { readText } from "../../../config/text-file.js";
import { digest } from "./file-versions.js";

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
