/**
 * esbuild gives a file only to the first plugin that loads it. These hooks deal with a plugin that is listed before
 * ours.
 */
import { dirname, resolve } from "node:path";
import type { PluginBuild } from "esbuild";
import { readText } from "../../config/text-file.js";
import { STAMP } from "../../emit/stamp.js";
import { editModule, tooLate } from "../core/edit-module.js";
import { formatFinding, toFinding } from "../core/format-diagnostics.js";
import { compilerPath } from "../core/project/file-versions.js";
import { isSourceFile, type Workspace } from "../core/project/workspace.js";
import { codeIn, isComponent } from "../core/script-blocks.js";
import { compileText } from "../core/text-transformer.js";
import { transpileFile } from "../core/transpile-file.js";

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
      .map((input) => compilerPath(resolve(build.initialOptions.absWorkingDir ?? ".", input)))
      .filter((fileName) => !seen.has(fileName) && needsProtection(workspace, fileName))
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

/** What the plugin and its hooks for one tool know of a build. */
export interface BuildState {
  /** The files that the plugin has been given. */
  seen: Set<string>;
  followsImports: boolean;
}

export function esbuildHooks(workspace: Workspace, state: BuildState): { setup(build: PluginBuild): void } {
  return {
    setup(build) {
      state.followsImports = build.initialOptions.bundle ?? false;
      failIfBypassed(build, workspace, state.seen);
      const names = build.initialOptions.plugins?.map(({ name }) => name) ?? [];
      if (names.slice(0, names.indexOf("tostringer")).includes(TSUP_SWC)) divertFromSwc(build, workspace);
    },
  };
}
