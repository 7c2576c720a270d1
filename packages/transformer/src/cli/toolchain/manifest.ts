import { join } from "node:path";
import { readJson, stringOf, valueAt } from "../../config/json-file.js";

/** What a project's package.json says of the tools that build it. */
export interface Manifest {
  folder: string;
  path: string;
  scripts: ReadonlyMap<string, string>;
  uses(name: string): boolean;
}

/** A folder without a package.json has no scripts, and uses nothing. */
export function readManifest(folder: string): Manifest {
  const path = join(folder, "package.json");
  const root = readJson(path, [])?.root;
  const scripts = valueAt(root, "scripts");
  const entries = scripts?.kind === "record" ? scripts.entries : [];
  return {
    folder,
    path,
    scripts: new Map(entries.map(({ key, value }) => [key, stringOf(value) ?? ""])),
    uses: (name) => ["dependencies", "devDependencies"].some((key) => valueAt(root, key, name)),
  };
}
