/** The plugin for esbuild, which asks about every file in every build, and gives each only to the first plugin that loads it. */
import { dirname, resolve } from "node:path";
import type { PluginBuild } from "esbuild";
import { readText } from "../../config/text-file.js";
import { STAMP } from "../../emit/stamp.js";
import { editModule, tooLate } from "../core/edit-module.js";
import { formatFinding, toFinding } from "../core/format-diagnostics.js";
import { refuseUnknownOptions } from "../core/host-options.js";
import { compilerPath } from "../core/project/file-versions.js";
import { SHARED_POLICY } from "../core/project/shared-policy.js";
import { Workspace } from "../core/project/workspace.js";
import { isSourceFile } from "../../config/paths.js";
import { codeIn, isComponent } from "../core/script-blocks.js";
import { compileText } from "../core/text-transformer.js";
import { transpileFile } from "../core/transpile-file.js";
import { EsbuildModules } from "./esbuild-modules.js";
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

function setUp(build: PluginBuild, workspace: Workspace): void {
  const { plugins = [] } = build.initialOptions;
  const names = plugins.map(({ name }) => name);
  const seen = new Set<string>();
  const modules = new EsbuildModules(workspace, build.initialOptions);
  build.onStart(() => modules.startBuild());
  if (names[0] !== "tostringer") failIfBypassed(build, workspace, seen);
  if (names.slice(0, names.indexOf("tostringer")).includes(TSUP_SWC)) divertFromSwc(build, workspace);
  // esbuild lists a folder once in a build, so it would not find a policy module that is written after another.
  build.onResolve({ filter: SHARED_POLICY }, ({ path, resolveDir }) => ({ path: resolve(resolveDir, path) }));
  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, ({ path }) => {
    if (!isSourceFile(path)) return undefined;
    seen.add(path);
    return modules.load(path);
  });
}

export function esbuildPlugin(options?: PluginOptions): EsbuildPlugin {
  refuseUnknownOptions(options, ["tsconfig"]);
  const workspace = new Workspace(options?.tsconfig);
  return { name: "tostringer", setup: (build) => setUp(build as PluginBuild, workspace) };
}
