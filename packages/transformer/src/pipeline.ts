/** Read, validate, emit: all that any host does to a file, short of applying the edits. */
import type * as ts from "typescript";
import type { Compiler, ProgramSource } from "./compiler.js";
import { emitFile, type Emitted } from "./emit/file.js";
import { reporter, type Diagnostic, type Report, type TextFile } from "./model/diagnostics.js";
import type { FileModel } from "./model/file-model.js";
import type { FileMarks, MarkedRead, SecretAliases } from "./model/mark-index.js";
import type { Project } from "./model/options.js";
import { readFile } from "./read/file.js";
import { Types } from "./read/lazy-types.js";
import { findMarkers } from "./read/markers/find-markers.js";
import { Declarations } from "./read/names/declarations.js";
import { markedDeclarations, readNamedType } from "./read/names/named-types.js";
import { SecretSyntax } from "./read/names/secret-syntax.js";
import { readSecretFormats } from "./read/types/tagged-types.js";
import { planFile, type FilePlan } from "./validate/file.js";
import { indexSecret, indexType, reportUnusedTags } from "./validate/mark-index.js";
import { maskFormat } from "./validate/options/mask-formats.js";

export interface Validated {
  plan: FilePlan;
  diagnostics: Diagnostic[];
  /** The checker was asked, so the result could change with anything that the file imports. */
  usedProgram: boolean;
  /** The other files that it was built from. */
  dependencies: string[];
}

export interface Compiled extends Validated, Emitted {
  reads: MarkedRead[];
}

/** The first two phases, for a tool that needs a file's rules and its faults, but not its code. */
export function validateFile(
  ts: Compiler,
  file: ts.SourceFile,
  project: Project,
  programFor: ProgramSource,
): Validated & { model: FileModel } {
  const diagnostics: Diagnostic[] = [];
  const report = reporter(file, diagnostics);
  const byName =
    project.match === "name" ? new Declarations(ts, project, (name) => types.dependOnFile(name)) : undefined;
  const types: Types = new Types(file, programFor, report, byName);
  const model = readFile({ ts, file, report }, types, project);
  const plan = planFile(model, project, report, [...diagnostics]);
  diagnostics.sort((a, b) => a.start - b.start);
  return { model, plan, diagnostics, usedProgram: types.used, dependencies: [...types.dependencies] };
}

export interface CompileOptions {
  project: Project;
  programFor: ProgramSource;
  /** The specifier of the policy module, in a host that has one for all files. */
  sharedPolicy?: string;
}

export function compileFile(
  ts: Compiler,
  file: ts.SourceFile,
  { project, programFor, sharedPolicy }: CompileOptions,
): Compiled {
  const { model, ...validated } = validateFile(ts, file, project, programFor);
  const isClean = validated.diagnostics.length === 0;
  return {
    ...emitFile(file, model, validated.plan, { project, isClean, sharedPolicy }),
    ...validated,
    reads: model.reads,
  };
}

/** What a file adds to the index. `aliases` are those of `Secret` that other files declare. */
export function indexFile(
  ts: Compiler,
  { fileName, text }: TextFile,
  project: Project,
  aliases: SecretAliases,
): FileMarks {
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const [faults, unused]: [Diagnostic[], Diagnostic[]] = [[], []];
  const [report, reportUnused] = [reporter({ fileName, text }, faults), reporter({ fileName, text }, unused)];
  const source = { ts, file, report };
  const found = findMarkers(source);
  const secrets = new SecretSyntax(source, aliases);
  for (const format of readSecretFormats(source, found))
    maskFormat(project.formats)(format, "The format of Secret", report);
  const types = markedDeclarations(ts, found, secrets).map((node) => readNamedType(ts, node, found, secrets));
  for (const type of types) reportUnusedTags(type, project, reportUnused);
  // The marker that stands for `Secret` is written nowhere, and its format has been checked where it is.
  const reportWritten: Report = (problem, at, message) => void (at.end > 0 && report(problem, at, message));
  const variables = secrets.holders
    .filter(ts.isVariableDeclaration)
    .filter(({ parent }) => parent.parent.parent === file);
  return {
    types: types.flatMap((type) => indexType(type, project, reportWritten)),
    secrets: variables.flatMap((node) => indexSecret(node.name.getText(), secrets.markerOf(node)!, project)),
    aliases: secrets.declaredAliases(),
    readsTypes: [...found.imports.references.values()].some((name) =>
      ["protect", "createPrinter", "dump"].includes(name),
    ),
    faults,
    unused,
  };
}
