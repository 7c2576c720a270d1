/** How the Nest CLI builds a project. */
import { join, resolve } from "node:path";
import { listItemsOf, readJson, stringOf, valueAt } from "../../config/json-file.js";
import { isFile, PLUGIN_NAME } from "../../config/tsconfig.js";
import type { Value } from "../../model/source-model.js";
import type { Manifest } from "./manifest.js";
import { buildScript, compilerCalls, flagValue, hasFlag, type CompilerCall } from "./scripts.js";

export const NEST_PLUGIN = `${PLUGIN_NAME}/nest`;
export const NEST_SWC =
  "Nest's swc builder runs no plugin, so it cannot protect. Use the tsc, webpack or rspack builder.";

export interface Nest {
  /** Its nest-cli.json, which need not exist. */
  path: string;
  builder: string;
  /** The tsconfig files that nest-cli.json names for what the build script builds. */
  configPaths: string[];
  /** The rspack builder's configuration, which need not exist. */
  rspackConfig: string;
  /** The keys that lead to each list of plugins without ours. In a monorepo a project's list replaces the root's. */
  withoutPlugin: string[][];
}

const FILE_NAMES = ["nest-cli.json", ".nestcli.json", ".nest-cli.json", "nest.json"];
const DEFAULT_APP = "";
const PLUGINS = ["compilerOptions", "plugins"];

/** A plugin or a builder is a string, or an object with the string under `key`. */
function nameOf(value: Value | undefined, key: string): string | undefined {
  return stringOf(valueAt(value, key) ?? value);
}

/** Which of a monorepo's projects a call builds. */
function appsOf(call: CompilerCall, names: string[]): string[] {
  const apps = hasFlag(call, "--all") ? names : names.filter((name) => call.words.includes(name));
  return apps.length > 0 ? apps : [DEFAULT_APP];
}

export function readNest(manifest: Manifest): Nest | undefined {
  const { folder } = manifest;
  const calls = compilerCalls(manifest, buildScript(manifest)).filter(({ command }) => command === "nest build");
  const [call] = calls;
  const named = call && flagValue(call, "-c", "--config");
  const paths = (named ? [named] : FILE_NAMES).map((name) => join(folder, name));
  const path = paths.find(isFile);
  if (!path && !call) return undefined;

  const root = path === undefined ? undefined : readJson(path, [])?.root;
  const projects = valueAt(root, "projects");
  const names = projects?.kind === "record" ? projects.entries.map(({ key }) => key) : [];
  const apps = call ? calls.flatMap((each) => appsOf(each, names)) : [DEFAULT_APP];
  const option = (key: string, app = apps[0]!): Value | undefined =>
    valueAt(projects, app, "compilerOptions", key) ?? valueAt(root, "compilerOptions", key);
  const builderConfig = (app?: string): Value | undefined => valueAt(option("builder", app), "options", "configPath");
  const configs = apps.flatMap((app) => stringOf(option("tsConfigPath", app) ?? builderConfig(app)) ?? []);
  const rspackConfig = (call && flagValue(call, "--rspackPath")) ?? stringOf(builderConfig()) ?? "rspack.config.js";
  const ownLists = names.map((name) => ["projects", name, ...PLUGINS]).filter((keys) => valueAt(root, ...keys));
  return {
    path: path ?? paths[0]!,
    builder: (call && flagValue(call, "-b", "--builder")) ?? nameOf(option("builder"), "type") ?? "tsc",
    configPaths: configs.filter((name) => name.endsWith(".json")).map((name) => resolve(folder, name)),
    rspackConfig: resolve(folder, rspackConfig),
    withoutPlugin: [PLUGINS, ...ownLists].filter(
      (keys) => !listItemsOf(valueAt(root, ...keys)).some((plugin) => nameOf(plugin, "name") === NEST_PLUGIN),
    ),
  };
}
