import { rmSync } from "node:fs";
import { relative } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { readRecord } from "../tspc/build-info.js";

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
