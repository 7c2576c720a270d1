import { dirname, relative } from "node:path";
import { classicCompiler } from "../config/installed.js";
import { loadProject } from "../config/project.js";
import { fromCompilerDiagnostic, NO_INPUTS, toFinding, type Finding } from "../hosts/core/format-diagnostics.js";
import { ProjectScan } from "../hosts/core/project-scan.js";
import { parseConfig } from "../hosts/core/project/classic-compiler.js";
import { faultsOf, ProjectSearch } from "../hosts/core/project/project-search.js";
import type { TextResult } from "../hosts/core/text-transformer.js";
import { distinctByJson } from "../model/collections.js";
import { CODES } from "../model/diagnostics.js";
import type { Project } from "../model/options.js";
import { marksOf } from "../read/types/marks.js";
import { isSolution } from "./projects.js";
import { packageFolder } from "./toolchain/manifest.js";

export interface SurveyedFile {
  fileName: string;
  result: TextResult;
  scan: ProjectScan;
}

export interface Survey {
  scans: ProjectScan[];
  files: SurveyedFile[];
  findings: Finding[];
}

export function emitsJavaScript(configPath: string): boolean {
  const { noEmit, emitDeclarationOnly } = parseConfig(classicCompiler(dirname(configPath)), configPath).options;
  return !noEmit && !emitDeclarationOnly;
}

/** Whether one project is in the package of another, or in a folder above it. */
function isBeside(other: Project, own: Project): boolean {
  return packageFolder(other.root) === packageFolder(own.root) || !relative(other.root, own.root).startsWith("..");
}

interface SurveyOptions {
  /** A bundler builds every project, whatever its tsconfig file says. */
  bundled?: boolean;
}

function scansOf(configPaths: readonly string[], { bundled }: SurveyOptions): ProjectScan[] {
  const projects = configPaths.map((path) => loadProject(path));
  return configPaths.flatMap((path, index) => {
    if (isSolution(path)) return [];
    const own = projects[index]!;
    if (!bundled && emitsJavaScript(path)) return new ProjectScan(path, { stated: own });
    // A bundler takes the plugin entry from the solution, or from a project beside this one, if this has none.
    const others = own.diagnostics.length > 0 ? [] : projects.filter((other) => isBeside(other, own)).toReversed();
    return new ProjectScan(path, {
      stated: [own, ...others].find(({ configured }) => configured) ?? own,
      bundled: true,
    });
  });
}

/**
 * Reports a marked type that a bundler's plugin would miss. The plugin builds no program until it has found a marked
 * type, and it does not search installed packages for one.
 */
function unseenPlainTypes({ project, environment, configPath }: ProjectScan): Finding[] {
  if (new ProjectSearch(project).project.plainTypes) return [];
  const [file] = marksOf(environment.ts, environment.program.current()).files;
  const cause = `This project prints a type that is marked in ${relative(".", file?.fileName ?? ".")}, where a bundler does not look.`;
  const fix = `Add "plainTypes": true to the transformer's entry in ${relative(".", configPath)}, and build again.`;
  return [{ code: CODES.badConfig, message: `${cause} ${fix}` }];
}

/** Every marked file of some projects, and all that is wrong with their markers and options. */
export function survey(configPaths: readonly string[], options: SurveyOptions = {}): Survey {
  const { scans, files, findings }: Survey = { scans: scansOf(configPaths, options), files: [], findings: [] };
  for (const scan of scans) {
    const { ts, program } = scan.environment;
    const { components } = scan;
    const empty = program.commandLine.errors.filter(({ code }) => code === NO_INPUTS && components.length === 0);
    findings.push(
      ...empty.map((error) => fromCompilerDiagnostic(ts, error)),
      ...[...faultsOf(scan.project), ...scan.schemaFaults].map(toFinding),
    );
    for (const [fileName, result] of scan.compile([...scan.sources, ...components])) {
      files.push({ fileName, result, scan });
      findings.push(...result.diagnostics.map((each) => ({ ...toFinding(each), file: relative(".", fileName) })));
    }
    const masks = files.some((file) => file.scan === scan && file.result.plan.plain.calls.length > 0);
    if (masks && scan.bundled) findings.push(...unseenPlainTypes(scan));
  }
  // Projects may share a file, and their options.
  return { scans, files, findings: distinctByJson(findings) };
}
