import { dirname, join, relative, resolve } from "node:path";
import { readJson, stringOf, valueAt } from "../../config/json-file.js";
import { isFile } from "../../config/tsconfig.js";
import type { Entry } from "../../model/source-model.js";

/** What a project's package.json says of the tools that build it. */
export interface Manifest {
  folder: string;
  path: string;
  name: string;
  isModule: boolean;
  scripts: ReadonlyMap<string, string>;
  /** A name that ends with a slash stands for every package in that scope. */
  uses(name: string): boolean;
  /** Whether a package is installed in production too. */
  shipsWith(name: string): boolean;
  /** Whether a tool is configured here, under a key of its own name. */
  configures(tool: string): boolean;
}

/** A folder without a package.json has no scripts, and uses nothing. */
export function readManifest(folder: string): Manifest {
  const path = join(folder, "package.json");
  const root = readJson(path, [])?.root;
  const entriesOf = (key: string): readonly Entry[] => {
    const value = valueAt(root, key);
    return value?.kind === "record" ? value.entries : [];
  };
  const packages = ["dependencies", "devDependencies"].flatMap(entriesOf).map(({ key }) => key);
  return {
    folder,
    path,
    name: stringOf(valueAt(root, "name")) ?? "",
    isModule: stringOf(valueAt(root, "type")) === "module",
    scripts: new Map(entriesOf("scripts").map(({ key, value }) => [key, stringOf(value) ?? ""])),
    uses: (name) => packages.some((each) => (name.endsWith("/") ? each.startsWith(name) : each === name)),
    shipsWith: (name) => valueAt(root, "dependencies", name) !== undefined,
    configures: (tool) => valueAt(root, tool) !== undefined,
  };
}

/** The folder of the package that a project is part of. It is not looked for above the working folder. */
export function packageFolder(root: string): string {
  for (let folder = resolve(root); !relative(".", folder).startsWith(".."); folder = dirname(folder)) {
    if (isFile(join(folder, "package.json"))) return folder;
    if (folder === dirname(folder)) break;
  }
  return resolve(root);
}
