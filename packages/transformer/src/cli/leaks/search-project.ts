/** Searches the files of one tsconfig file. */
import { isAbsolute, relative } from "node:path";
import type * as ts from "typescript";
import { classicCompiler } from "../../config/installed.js";
import { loadProject } from "../../config/project.js";
import { fromCompilerDiagnostic, NO_INPUTS, toFinding, type Finding } from "../../hosts/core/format-diagnostics.js";
import { createHost, parseConfig } from "../../hosts/core/project/classic-compiler.js";
import { beyondIndex, faultsOf, withMarks } from "../../hosts/core/project/project-search.js";
import { findAllLeaks, findLeaks } from "../../leaks/find-leaks.js";
import { isTestFile } from "../../leaks/model/test-files.js";
import { hasSyntaxErrors, unresolvedImports } from "../../leaks/report/blind-spots.js";
import { excerptAt } from "../../leaks/report/excerpts.js";
import type { Leak, PathLocation } from "../../leaks/report/leak.js";
import { mayHaveMarkers, validated } from "../../leaks/sources/class-rules.js";
import { CODES, locate, type Diagnostic } from "../../model/diagnostics.js";
import type { Project } from "../../model/options.js";
import { callAt, calleeText } from "../../read/calls/callees.js";
import { sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { withProjectsDefaults } from "./compiler-defaults.js";
import type { NamedFiles } from "./named-files.js";
import type { Progress } from "./progress.js";
import type { Identity, Place, Result, Results, SourceLocation } from "./results.js";

/** The options of each file that a referenced project holds. */
function referencedFiles(references: readonly (ts.ResolvedProjectReference | undefined)[] = []): [string, Project][] {
  return references.flatMap((reference) => {
    if (!reference) return [];
    const project = withMarks(loadProject(reference.sourceFile.fileName));
    const own = reference.commandLine.fileNames.map((name): [string, Project] => [name, project]);
    return [...referencedFiles(reference.references), ...own];
  });
}

/** The package that a fault is about, if the fault is that a tsconfig file extends one that is not installed. */
function missingBaseOf({ code, message }: Diagnostic): string | undefined {
  const name = code === CODES.badConfig ? /^'(.+)' cannot be found, and/.exec(message)?.[1] : undefined;
  return name && !name.startsWith(".") && !isAbsolute(name) ? name : undefined;
}

function locationOf(node: ts.Node): SourceLocation {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return { file: relative(".", file.fileName), line: line + 1, column: character + 1 };
}

function placeOf({ node, label }: PathLocation): Place {
  return { ...locationOf(node), label };
}

function identityOf(code: Codebase, { node, secrets, isInDoubt }: Leak): Identity {
  const { ts } = code;
  const names: string[] = [];
  for (let each = node.parent; each; each = each.parent) {
    const { name } = each as ts.NamedDeclaration;
    if (name && ts.isMemberName(name) && !ts.isPropertyAccessExpression(each)) names.unshift(name.text);
  }
  const call = callAt(code, node);
  return { within: names.join("."), call: call ? calleeText(code, call) : "", secrets, weak: isInDoubt || undefined };
}

function leakResult(code: Codebase, file: ts.SourceFile, leak: Leak): Result {
  const { line: endLine, column: endColumn } = locate({ file, start: leak.end });
  const { severity, evidence } = leak;
  return {
    finding: { ...toFinding(leak), endLine, endColumn, severity, path: leak.path.map(placeOf), evidence },
    sourceLine: excerptAt(code, file, leak.start),
    identity: identityOf(code, leak),
    declaredIn: leak.declarations?.map((node) => node.getSourceFile().fileName),
    causes: leak.causes.map(placeOf),
  };
}

function errorResult(finding: Finding): Result {
  return { finding: { ...finding, severity: "error" } };
}

export interface Search {
  named: NamedFiles;
  showsAll: boolean;
  progress: Progress;
}

export function searchProject(configPath: string, { named, showsAll, progress }: Search): Results {
  const project = withMarks(loadProject(configPath));
  const ts = classicCompiler(project.root);
  progress.reading(relative(".", configPath));
  const { fileNames: rootNames, options: stated, projectReferences, errors } = parseConfig(ts, configPath);
  const options = withProjectsDefaults(ts, project.root, stated);
  const host = Object.assign(createHost(ts, options), {
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    // A declaration file has neither decorators nor the bodies of functions.
    useSourceOfProjectReferenceRedirect: () => true,
  });
  const program = ts.createProgram({ rootNames, options, host, projectReferences });
  const referenced = new Map(referencedFiles(program.getResolvedProjectReferences()));
  const projectOf = ({ fileName }: ts.SourceFile): Project => referenced.get(fileName) ?? project;
  const code: Codebase = { ts, program, checker: program.getTypeChecker(), projectOf };

  const own = sourceFiles(code).filter(
    (file) =>
      !referenced.has(file.fileName) &&
      !program.isSourceFileFromExternalLibrary(file) &&
      !file.fileName.endsWith(".json"),
  );
  const files = named.withImporters(code, own);
  // Faults in markers and options are errors here too. A rule that cannot be read marks nothing as secret, so the
  // search would pass for the wrong reason. A missing base configuration is excused if nothing is marked, so that a
  // project can be searched before its dependencies are installed.
  const excused = project.diagnostics.filter((fault) => missingBaseOf(fault) && !mayHaveMarkers(code));
  const faults = [
    ...faultsOf(project).filter((fault) => !excused.includes(fault)),
    ...files.flatMap((file) => beyondIndex(project, validated(code, file)?.diagnostics ?? [])),
  ];
  const reports = files.map((file, index) => {
    progress.searching(index, files.length);
    return { file, ...(showsAll ? findAllLeaks : findLeaks)(code, file) };
  });
  const nameOf = ({ fileName }: ts.SourceFile): string => relative(".", fileName);
  return {
    files: files.map(nameOf),
    results: [
      ...errors.filter(({ code }) => code === NO_INPUTS).map((error) => errorResult(fromCompilerDiagnostic(ts, error))),
      ...faults.map((fault) => errorResult(toFinding(fault))),
      ...reports.flatMap(({ file, leaks }) => leaks.map((leak) => leakResult(code, file, leak))),
    ],
    unseen: {
      missingBaseConfigs: excused.flatMap((fault) => missingBaseOf(fault) ?? []),
      unresolvedImports: files.flatMap((file) => (isTestFile(code, file) ? [] : unresolvedImports(code, file))),
      filesWithSyntaxErrors: files.filter((file) => hasSyntaxErrors(code, file)).map(nameOf),
      untypedCalls: reports.flatMap(({ untyped }) => untyped.map(locationOf)),
      callsCutShort: reports.flatMap(({ cutShort }) => cutShort.map(locationOf)),
      callsWithFaults: reports.flatMap(({ faults }) =>
        faults.map(({ node, reason }) => ({ ...locationOf(node), reason })),
      ),
      filesOutsideProjects: [],
      referencedProjects: (projectReferences ?? []).map((each) => relative(".", ts.resolveProjectReferencePath(each))),
    },
  };
}
