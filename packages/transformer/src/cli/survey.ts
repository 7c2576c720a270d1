import { fromCompilerDiagnostic } from "../hosts/core/compiler-diagnostics.js";
import { toFinding, type Finding } from "../hosts/core/format-diagnostics.js";
import { ProjectScan } from "../hosts/core/project-scan.js";
import type { TextResult } from "../hosts/core/text-transformer.js";
import { isSolution } from "./projects.js";

export interface Survey {
  files: { fileName: string; result: TextResult; scan: ProjectScan }[];
  findings: Finding[];
}

/** "No inputs were found": a check of nothing must not pass. */
const NO_INPUTS = 18003;

/** Every marked file of some projects, and all that is wrong with their markers and options. */
export function survey(configPaths: readonly string[]): Survey {
  const { files, findings }: Survey = { files: [], findings: [] };
  for (const configPath of configPaths.filter((path) => !isSolution(path))) {
    const scan = new ProjectScan(configPath);
    const { ts, program } = scan.setting;
    const empty = program.commandLine.errors.filter(({ code }) => code === NO_INPUTS);
    findings.push(
      ...empty.map((error) => fromCompilerDiagnostic(ts, error)),
      ...scan.project.diagnostics.map(toFinding),
    );
    for (const [fileName, result] of scan.compile(scan.sources)) {
      files.push({ fileName, result, scan });
      findings.push(...result.diagnostics.map(toFinding));
    }
  }
  return { files, findings };
}
