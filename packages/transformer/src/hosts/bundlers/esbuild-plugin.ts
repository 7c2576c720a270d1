/** The plugin for esbuild, which asks about every file in every build, and gives each only to the first plugin that loads it. */
import { readFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type { Loader, OnLoadResult, PluginBuild } from "esbuild";
import { decode, readText } from "../../config/text-file.js";
import { STAMP } from "../../emit/stamp.js";
import { editModule, tooLate } from "../core/edit-module.js";
import { formatFinding, toFinding } from "../core/format-diagnostics.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { compilerPath, versionOf } from "../core/project/file-versions.js";
import { Workspace } from "../core/project/workspace.js";
import { isSourceFile } from "../../config/paths.js";
import { codeIn, isComponent } from "../core/script-blocks.js";
import { inlineMapComment } from "../core/source-maps.js";
import { compileText } from "../core/text-transformer.js";
import { transpileFile } from "../core/transpile-file.js";
import type { EsbuildPlugin, PluginOptions } from "./plugin-types.js";

/** An ending that no other plugin loads. */
const DIVERTED = /\.tostringer$/;

/** The name of the plugin that tsup lists before the user's, under `emitDecoratorMetadata`. */
const TSUP_SWC = "swc";

/** Whether a file has a marked type, or a call that takes the project's policy. */
function needsProtection(workspace: Workspace, fileName: string): boolean {
  const text = isSourceFile(fileName) || isComponent(fileName) ? readText(fileName) : undefined;
  if (text === undefined) return false;
  const script = codeIn(fileName, text);
  const environment = script && workspace.environmentFor(script.fileName, script.text);
  const edits = environment ? compileText(environment, script!.fileName, script!.text).edits : [];
  return edits.some((edit) => "code" in edit && STAMP.test(`${edit.code}`));
}

function failIfBypassed(build: PluginBuild, workspace: Workspace, seen: ReadonlySet<string>): void {
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => ({
    errors: Object.keys(metafile?.inputs ?? {})
      .map((input) => resolve(build.initialOptions.absWorkingDir ?? ".", input))
      .filter((path) => !seen.has(path))
      .map(compilerPath)
      .filter((fileName) => needsProtection(workspace, fileName))
      .map((fileName) => ({ text: formatFinding(toFinding(tooLate({ fileName, text: "" }))) })),
  }));
}

/**
 * Gives marked files another extension, so that tsup's SWC plugin does not load them. They are compiled by TypeScript
 * instead, which also writes their decorator metadata.
 */
function divertFromSwc(build: PluginBuild, workspace: Workspace): void {
  const asking = Symbol("tostringer");
  build.onResolve({ filter: /./ }, async ({ path, pluginData, ...request }) => {
    if (pluginData === asking) return undefined;
    const found = await build.resolve(path, { ...request, pluginData: asking });
    const text = found.namespace === "file" && isSourceFile(found.path) ? readText(found.path) : undefined;
    if (text === undefined || !editModule(workspace, found.path, text)) return undefined;
    return { path: `${found.path}.tostringer`, sideEffects: found.sideEffects };
  });
  build.onLoad({ filter: DIVERTED }, ({ path }) => {
    const fileName = path.replace(DIVERTED, "");
    const { source } = transpileFile(workspace, fileName)!;
    return { contents: source, loader: "js", resolveDir: dirname(path), watchFiles: [fileName] };
  });
}

const LOADERS: Record<string, Loader> = { ".ts": "ts", ".mts": "ts", ".cts": "ts", ".tsx": "tsx", ".jsx": "jsx" };

/** For each file that had nothing for us, its version and its projects at that time. */
type IdleFiles = Map<string, readonly unknown[]>;

function loadModule(
  workspace: Workspace,
  idle: IdleFiles,
  path: string,
  { bundle = false, loader }: PluginBuild["initialOptions"],
): OnLoadResult | undefined {
  const state = [versionOf([path]), ...workspace.searchedProjectsFor(path)];
  const earlier = idle.get(path);
  if (earlier?.length === state.length && earlier.every((part, at) => part === state[at])) return undefined;
  const bytes = readFileSync(path);
  const text = decode(bytes);
  const edited = editModule(workspace, path, text, { followsImports: bundle, isSaved: true });
  // esbuild would read a file in UTF-16 as text full of NULs.
  if (!edited && !bytes.includes(0)) {
    if (!workspace.hasWorkIn(compilerPath(path), text)) idle.set(path, state);
    return undefined;
  }
  const map = edited?.map && inlineMapComment(edited.map);
  const extension = extname(path);
  return { contents: (edited?.code ?? text) + (map ?? ""), loader: loader?.[extension] ?? LOADERS[extension] ?? "js" };
}

function setUp(build: PluginBuild, workspace: Workspace): void {
  const { plugins = [] } = build.initialOptions;
  const names = plugins.map(({ name }) => name);
  const seen = new Set<string>();
  const idle: IdleFiles = new Map();
  /** The projects whose files this build has been told to watch. Any change makes esbuild load every file again. */
  const watched = new Set<string>();
  build.onStart(() => {
    workspace.clock.startBuild();
    watched.clear();
  });
  if (names[0] !== "tostringer") failIfBypassed(build, workspace, seen);
  if (names.slice(0, names.indexOf("tostringer")).includes(TSUP_SWC)) divertFromSwc(build, workspace);
  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, ({ path }) => {
    if (!isSourceFile(path)) return undefined;
    seen.add(path);
    const key = workspace.optionFilesFor(path).join();
    const sources = watched.size < watched.add(key).size ? workspace.sourcesAt(dirname(path)) : [];
    try {
      const result = loadModule(workspace, idle, path, build.initialOptions);
      return sources.length > 0 ? { ...result, watchFiles: sources } : result;
    } catch (error) {
      return { errors: [{ text: (error as Error).message }], watchFiles: [path, ...sources] };
    }
  });
}

export function esbuildPlugin(options?: PluginOptions): EsbuildPlugin {
  refuseUnknownOptions(options, ["tsconfig"]);
  const workspace = new Workspace(options?.tsconfig);
  return { name: "tostringer", setup: (build) => setUp(build as PluginBuild, workspace) };
}
