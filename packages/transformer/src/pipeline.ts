/** Read, validate, emit: all that any host does to a file, short of applying the edits. */
import type * as ts from "typescript";
import type { Compiler, ProgramSource } from "./compiler.js";
import { emitFile, type Emitted } from "./emit/file.js";
import { reporter, type Diagnostic } from "./model/diagnostics.js";
import type { FileModel } from "./model/file-model.js";
import type { Project } from "./model/options.js";
import { readFile } from "./read/file.js";
import { Types } from "./read/lazy-types.js";
import { planFile, type FilePlan } from "./validate/file.js";

export interface Validated {
  plan: FilePlan;
  diagnostics: Diagnostic[];
  /** Whether the result could change while the file stays the same. */
  usedTypes: boolean;
  /** The other files that it was built from. */
  dependencies: string[];
}

export interface Compiled extends Validated, Emitted {}

/** The first two phases, for a tool that needs a file's rules and its faults, but not its code. */
export function validateFile(
  ts: Compiler,
  file: ts.SourceFile,
  project: Project,
  programFor: ProgramSource,
): Validated & { model: FileModel } {
  const diagnostics: Diagnostic[] = [];
  const report = reporter(file, diagnostics);
  const types = new Types(file, programFor, report);
  const model = readFile({ ts, file, report }, types, project);
  const plan = planFile(model, project, report, [...diagnostics]);
  diagnostics.sort((a, b) => a.start - b.start);
  return { model, plan, diagnostics, usedTypes: types.used, dependencies: [...types.dependencies] };
}

export function compileFile(ts: Compiler, file: ts.SourceFile, project: Project, programFor: ProgramSource): Compiled {
  const { model, ...validated } = validateFile(ts, file, project, programFor);
  return { ...emitFile(file, model, validated.plan, project, validated.diagnostics.length === 0), ...validated };
}
