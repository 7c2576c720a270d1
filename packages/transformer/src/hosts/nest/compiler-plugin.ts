/** The hook that the Nest CLI calls before each emit, with its tsc builder and, through ts-loader, its webpack builder. */
import { resolve } from "node:path";
import type * as ts from "typescript";
import { classicCompiler } from "../../config/installed.js";
import { loadProject } from "../../config/project.js";
import { Workspace } from "../core/project/workspace.js";
import { workspaceTransformer } from "../core/workspace-transformer.js";
import { TspcSession, type PatchedProgram } from "../tspc/tspc-session.js";
import { refuseForeignOutput, type IncrementalProgram } from "./foreign-output.js";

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
