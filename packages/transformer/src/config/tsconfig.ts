/** Where tsconfig files are, and which others they reference. */
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { itemsOf, readJson, stringOf, valueAt } from "./json-file.js";

export const PLUGIN_NAME = "@tostringer/transformer";

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

export function nearestConfig(folder: string): string | undefined {
  const candidate = join(folder, "tsconfig.json");
  if (existsSync(candidate)) return candidate;
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}

/** A path to a tsconfig file, or to a folder that holds one. */
export function configAt(path: string): string {
  return isFile(path) || path.endsWith(".json") ? resolve(path) : resolve(path, "tsconfig.json");
}

function referencedConfigs(configPath: string): string[] {
  const references = itemsOf(valueAt(readJson(configPath, [])?.root, "references"));
  return references
    .flatMap((reference) => stringOf(valueAt(reference, "path")) ?? [])
    .map((path) => configAt(resolve(dirname(configPath), path.replaceAll("\\", "/"))));
}

/** A project and all that it references, each after its own references. */
export function buildOrder(configPath: string, seen = new Set<string>()): string[] {
  if (seen.has(configPath)) return [];
  seen.add(configPath);
  return [...referencedConfigs(configPath).flatMap((reference) => buildOrder(reference, seen)), configPath];
}
