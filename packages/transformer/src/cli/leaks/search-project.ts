import type * as ts from "typescript";
import { loadProject } from "../config/project.js";
import { classicCompiler, createHost, parseConfig } from "../hosts/core/classic-compiler.js";
import { fromCompilerDiagnostic } from "../hosts/core/compiler-diagnostics.js";
import { toFinding, type Finding } from "../hosts/core/format-diagnostics.js";
import { sourceFiles, type Codebase } from "../read/calls/codebase.js";
import { findLeaks } from "../leaks/find-leaks.js";
import { compiled } from "../leaks/sources/class-rules.js";
import type { Project } from "../model/options.js";
import { paint, plural, type Outcome } from "./output.js";
import { isSolution } from "./projects.js";

/** "No inputs were found": a search of nothing must not pass. */
const NO_INPUTS = 18003;

/** The options of each file that a referenced project holds. */
function referencedFiles(references: readonly (ts.ResolvedProjectReference | undefined)[] = []): [string, Project][] {
  return references.flatMap((reference) => {
    if (!reference) return [];
    const project = loadProject(reference.sourceFile.fileName);
    const own = reference.commandLine.fileNames.map((name): [string, Project] => [name, project]);
    return [...referencedFiles(reference.references), ...own];
  });
}

function searchProject(configPath: string): { files: number; classes: number; findings: Finding[] } {
  const project = loadProject(configPath);
  const ts = classicCompiler(project.root);
  const { fileNames: rootNames, options, projectReferences, errors } = parseConfig(ts, configPath);
  const host = Object.assign(createHost(ts, options), {
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    // A declaration file has neither decorators nor the bodies of functions.
    useSourceOfProjectReferenceRedirect: () => true,
  });
  const program = ts.createProgram({ rootNames, options, host, projectReferences });
  const referenced = new Map(referencedFiles(program.getResolvedProjectReferences()));
  const projectOf = ({ fileName }: ts.SourceFile): Project => referenced.get(fileName) ?? project;
  const code: Codebase = { ts, program, checker: program.getTypeChecker(), projectOf };

  const files = sourceFiles(code).filter(
    (file) => !referenced.has(file.fileName) && !program.isSourceFileFromExternalLibrary(file),
  );
  const results = sourceFiles(code).flatMap((file) => compiled(code, file) ?? []);
  // A rule that cannot be read says nothing of what is secret, so the search would pass for the wrong reason.
  const faults = [...project.diagnostics, ...files.flatMap((file) => compiled(code, file)?.diagnostics ?? [])];
  return {
    files: files.length,
    classes: results.flatMap(({ plan }) => plan.classes).length,
    findings: [
      ...errors.filter((error) => error.code === NO_INPUTS).map((error) => fromCompilerDiagnostic(ts, error)),
      ...[...faults, ...files.flatMap((file) => findLeaks(code, file))].map(toFinding),
    ],
  };
}

export function leaks(configPaths: readonly string[]): Outcome {
  const searched = configPaths.filter((path) => !isSolution(path)).map(searchProject);
  const findings = searched.flatMap((project) => project.findings);
  const checked = searched.reduce((sum, { files }) => sum + files, 0);
  const verdict = searched.some(({ classes }) => classes > 0)
    ? `${paint("green", "No leaks found")} in ${plural(checked, "file")}.`
    : `No class is marked in ${plural(checked, "file")}, so there is no hidden member to follow.`;
  return { findings, lines: findings.length === 0 ? [verdict] : [], data: { checked } };
}
