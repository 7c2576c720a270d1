/** The hook that the Nest CLI calls before each emit, with its tsc builder and, through ts-loader, its webpack builder. */
import { rmSync } from "node:fs";
import { relative, resolve } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { classicCompiler } from "../../config/installed.js";
import { loadProject } from "../../config/project.js";
import { Workspace } from "../core/project/workspace.js";
import { workspaceTransformer } from "../core/workspace-transformer.js";
import { readRecord } from "../tspc/build-info.js";
import { TspcSession, type PatchedProgram } from "../tspc/tspc-session.js";

/** Before TypeScript 5.6 the state is under `program`. */
interface PendingEmits {
  program?: PendingEmits;
  changeFileSet?: unknown[];
  affectedFilesPendingEmit?: unknown[];
}

export type IncrementalProgram = ts.Program & { getBuildInfo(): PendingEmits };

function willEmit(program: IncrementalProgram): boolean {
  const info = program.getBuildInfo();
  const { changeFileSet = [], affectedFilesPendingEmit = [] } = info.program ?? info;
  return changeFileSet.length + affectedFilesPendingEmit.length > 0;
}

/**
 * Fails the build if the incremental builder considers unprotected output up to date, since it would then run no
 * transformer. We cannot emit that output again ourselves, because we lack Nest's other transformers, such as the one
 * for path aliases.
 */
export function refuseForeignOutput(ts: Compiler, program: IncrementalProgram): void {
  const path = ts.getTsBuildInfoEmitOutputFilePath(program.getCompilerOptions());
  if (path === undefined || readRecord(path)?.fingerprint !== "" || willEmit(program)) return;
  rmSync(path);
  throw new Error(
    `tostringer: the output is from a build without the plugin. ${relative(".", path)} has been deleted: build again.`,
  );
}

const RSPACK = /[\\/]@rspack[\\/]core[\\/]/;

/**
 * Nest's rspack builder, which `nest generate app` switches a project to, loads our plugin and never calls it. It loads
 * Rspack in the same tick, and by then has loaded the project's configuration of it.
 */
export function refuseBareRspack(rspackEntry: string): void {
  process.nextTick(() => {
    if (rspackEntry in require.cache || !Object.keys(require.cache).some((path) => RSPACK.test(path))) return;
    throw new Error(
      "tostringer: Nest's rspack builder calls no Nest plugin, so the output would be unprotected. " +
        "Add @tostringer/transformer/rspack to rspack.config.js, as 'tostringer init --yes' does.",
    );
  });
}

type Transformer = ts.TransformerFactory<ts.SourceFile>;

const sessions = new WeakMap<ts.Program, TspcSession>();

/** Gives a program the shape that ts-patch does: an `emit` that knows the transformers, over an `originalEmit`. */
function patched(program: ts.Program): PatchedProgram {
  const result = Object.assign(program as PatchedProgram, {
    originalEmit: program.emit as PatchedProgram["originalEmit"],
  });
  let known: ts.CustomTransformers | undefined;
  result.emit = (file, write, token, only, transformers, ...rest) =>
    result.originalEmit(file, write, token, only, (known = transformers ?? known), ...rest);
  return result;
}

export function nestTransformer(program: ts.Program): Transformer {
  const configPath = resolve(String(program.getCompilerOptions().configFilePath ?? "tsconfig.json"));
  const ts = classicCompiler(process.cwd());
  // Only the tsc builder's program belongs to an incremental builder.
  if (!("getBuildInfo" in program)) return workspaceTransformer(ts, new Workspace(configPath), () => program);

  if (!sessions.has(program)) refuseForeignOutput(ts, program as IncrementalProgram);
  const session = sessions.get(program) ?? new TspcSession(ts, patched(program), configPath, loadProject(configPath));
  sessions.set(program, session);
  return (context) => session.transformer(context);
}
