/** Where tsconfig files are, and which others they reference. */
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { listItemsOf, readJson, stringOf, valueAt } from "./json-file.js";

export const PLUGIN_NAME = "@tostringer/transformer";

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The names that a configuration file is looked for under. In a folder that has several, the first wins. */
export type ConfigNames = readonly string[];

export const TSCONFIG: ConfigNames = ["tsconfig.json"];
export const TSCONFIG_OR_JSCONFIG: ConfigNames = ["tsconfig.json", "jsconfig.json"];

function configIn(folder: string, names: ConfigNames): string | undefined {
  return names.map((name) => join(folder, name)).find(existsSync);
}

export function nearestConfig(folder: string, names = TSCONFIG): string | undefined {
  return configIn(folder, names) ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder), names));
}

/** A path to a tsconfig file, or to a folder that holds one. */
export function configAt(path: string, names = TSCONFIG): string {
  if (isFile(path) || path.endsWith(".json")) return resolve(path);
  return configIn(resolve(path), names) ?? resolve(path, "tsconfig.json");
}

function referencedConfigs(configPath: string): string[] {
  const references = listItemsOf(valueAt(readJson(configPath, [])?.root, "references"));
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
