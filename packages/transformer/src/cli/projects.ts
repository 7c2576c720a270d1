import { relative } from "node:path";
import { itemsOf, readJson } from "../config/json-file.js";
import { buildOrder, configAt, isFile, nearestConfig } from "../config/tsconfig.js";
import { entryOf } from "../validate/specs.js";
import { UsageError } from "./output.js";

/** A tsconfig file that only references others. */
export function isSolution(configPath: string): boolean {
  const root = readJson(configPath, [])?.root;
  const [files, include] = [entryOf(root, "files"), entryOf(root, "include")];
  return (
    entryOf(root, "references") !== undefined &&
    (files ?? include) !== undefined &&
    itemsOf(files).length + itemsOf(include).length === 0
  );
}

/** The tsconfig files that a command works on, each after those that it references. */
export function selectProjects(given: string | undefined, withReferences: boolean): string[] {
  const configPath = given === undefined ? nearestConfig(process.cwd()) : configAt(given);
  if (configPath === undefined)
    throw new UsageError("There is no tsconfig.json here. Create one with 'npx tsc --init', or name one with -p.");
  const all = withReferences || isSolution(configPath) ? buildOrder(configPath) : [configPath];
  const missing = all.find((path) => !isFile(path));
  if (missing !== undefined) throw new UsageError(`${relative(".", missing)} does not exist. Correct the path.`);
  return all;
}
