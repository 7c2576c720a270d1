/** Finds the plugin entry without loading a compiler, and with the positions that a compiler would not keep. */
import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { quoted, type Diagnostic } from "../model/diagnostics.js";
import type { Value } from "../model/source-model.js";
import { entryOf } from "../validate/specs.js";
import { itemsOf, readJson, stringOf, type JsonFile } from "./json-file.js";

export const PLUGIN_NAME = "@tostringer/transformer";

export interface Plugins {
  /** The file whose `plugins` are in force. */
  file: JsonFile;
  entries: Value[];
}

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The file that an `extends` names: a path, or a file in a package. */
export function resolveExtends(specifier: string, from: string): string | undefined {
  const candidates = [specifier, `${specifier}.json`, `${specifier}/tsconfig.json`];
  if (specifier.startsWith(".") || isAbsolute(specifier))
    return candidates.map((each) => resolve(dirname(from), each)).find(isFile);
  for (const candidate of candidates) {
    try {
      const found = createRequire(from).resolve(candidate);
      if (found.endsWith(".json")) return found;
    } catch {
      // The next spelling may resolve.
    }
  }
  return [resolve(dirname(from), specifier)].find(isFile);
}

/** `visited` collects the files that were read. */
export function findPlugins(
  configPath: string,
  diagnostics: Diagnostic[],
  visited: string[] = [],
): Plugins | undefined {
  if (visited.includes(configPath)) return undefined;
  visited.push(configPath);
  const file = readJson(configPath, diagnostics);
  if (!file) return undefined;
  const plugins = entryOf(entryOf(file.root, "compilerOptions"), "plugins");
  if (plugins) return { file, entries: itemsOf(plugins) };
  for (const value of itemsOf(entryOf(file.root, "extends")).toReversed()) {
    const specifier = stringOf(value) ?? "";
    const base = resolveExtends(specifier, configPath);
    if (!base)
      file.report(
        "badConfig",
        value,
        `${quoted(specifier)} cannot be found, and it may hold masking rules. Correct the path, or install it.`,
      );
    const found = base && findPlugins(base, diagnostics, visited);
    if (found) return found;
  }
  return undefined;
}

export function isOurEntry(entry: Value): boolean {
  return stringOf(entryOf(entry, "transform")) === PLUGIN_NAME;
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
  const references = itemsOf(entryOf(readJson(configPath, [])?.root, "references"));
  return references
    .flatMap((reference) => stringOf(entryOf(reference, "path")) ?? [])
    .map((path) => configAt(resolve(dirname(configPath), path)));
}

/** A project and all that it references, each after its own references. */
export function buildOrder(configPath: string, seen = new Set<string>()): string[] {
  if (seen.has(configPath)) return [];
  seen.add(configPath);
  return [...referencedConfigs(configPath).flatMap((reference) => buildOrder(reference, seen)), configPath];
}
