import { dirname, join, relative } from "node:path";
import { classicCompiler } from "../config/installed.js";
import { listItemsOf, readJson, valueAt } from "../config/json-file.js";
import { buildOrder, configAt, isFile, nearestConfig, TSCONFIG } from "../config/tsconfig.js";
import { parseConfig } from "../hosts/core/project/classic-compiler.js";
import { compilerPath } from "../hosts/core/project/file-versions.js";
import { UsageError } from "./output.js";
import { readManifest } from "./toolchain/manifest.js";
import { readNest } from "./toolchain/nest.js";
import { buildScript, compilerCalls, hasFlag, namedConfigs } from "./toolchain/scripts.js";
import { workspacePackages } from "./toolchain/workspaces.js";

/** A tsconfig file that only references others. */
export function isSolution(configPath: string): boolean {
  const root = readJson(configPath, [])?.root;
  const [files, include] = [valueAt(root, "files"), valueAt(root, "include")];
  return (
    valueAt(root, "references") !== undefined &&
    (files ?? include) !== undefined &&
    listItemsOf(files).length + listItemsOf(include).length === 0
  );
}

interface Selection {
  /** Take the projects that it references too, as `tsc --build` does. */
  build?: boolean;
  /** What the file in a folder may be called. */
  names?: readonly string[];
}

/** The tsconfig files that a command works on, each after those that it references. */
export function selectProjects(given: string | undefined, { build, names = TSCONFIG }: Selection): string[] {
  const configPath = given === undefined ? nearestConfig(process.cwd(), names) : configAt(given, names);
  if (configPath === undefined)
    throw new UsageError(
      `There is no ${names.join(" or ")} here. Create one with 'npx tsc --init', or name one with -p.`,
    );
  const all = build || isSolution(configPath) ? buildOrder(configPath) : [configPath];
  const missing = all.find((path) => !isFile(path));
  if (missing !== undefined) throw new UsageError(`${relative(".", missing)} does not exist. Correct the path.`);
  return all;
}

/** The tsconfig files that the project's own build uses, by its build script, by nest-cli.json or by convention. */
export function builtProjects(start: string | undefined, { build }: Selection): string[] {
  const folder = start ?? dirname(nearestConfig(process.cwd()) ?? join(process.cwd(), "tsconfig.json"));
  const manifest = readManifest(folder);
  const stated = readNest(manifest)?.configPaths ?? [];
  const usual = stated.length > 0 ? stated : [[join(folder, "tsconfig.build.json")].find(isFile)];
  const calls = compilerCalls(manifest, buildScript(manifest)).filter((call) => !hasFlag(call, "--noEmit"));
  const found = calls.flatMap((call) => {
    const byNest = call.command === "nest build";
    const named = namedConfigs(call, folder);
    // A path that is not there is relative to some other folder, or comes from the shell.
    const paths = named.length > 0 ? named.filter(isFile) : byNest ? usual : [undefined];
    return paths.flatMap((path) =>
      selectProjects(path ?? start, { build: build || (!byNest && hasFlag(call, "-b", "--build")) }),
    );
  });
  return [...new Set(found.length > 0 ? found : usual.flatMap((path) => selectProjects(path ?? start, { build })))];
}

/** Whether the tsconfig file at a workspace's root is a project, and not only a base for those of the packages. */
function isProjectAtRoot(configPath: string): boolean {
  const root = readJson(configPath, [])?.root;
  const manifest = readManifest(dirname(configPath));
  const isBuilt = compilerCalls(manifest, buildScript(manifest)).length > 0;
  return isBuilt || ["include", "files", "references"].some((key) => valueAt(root, key));
}

/** The folders to work in: at the root of a workspace, those of its packages that have a project. */
export function projectFolders(names = TSCONFIG): (string | undefined)[] {
  const root = process.cwd();
  const packages = workspacePackages(root).filter((folder) => isFile(configAt(folder, names)));
  const own = configAt(root, names);
  if (packages.length === 0) return [undefined];
  if (!isFile(own) || !isProjectAtRoot(own)) return packages;
  // A package that the root's own build compiles has no output of its own.
  const { fileNames, options } = parseConfig(classicCompiler(root), own);
  const isCompiled = (folder: string): boolean =>
    !!options.outDir && !options.noEmit && fileNames.some((name) => name.startsWith(`${compilerPath(folder)}/`));
  return [...packages.filter((folder) => !isCompiled(folder)), root];
}
