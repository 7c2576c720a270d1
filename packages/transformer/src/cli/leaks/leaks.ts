/** `tostringer leaks`: searches each project, and joins the results. */
import { relative } from "node:path";
import { distinctByJson } from "../../model/collections.js";
import { UsageError, type Outcome } from "../output.js";
import { isSolution } from "../projects.js";
import { Progress } from "./progress.js";
import type { Results } from "./results.js";
import { sarifReport } from "./sarif.js";
import { searchProject } from "./search-project.js";
import { terminalReport } from "./terminal.js";

interface LeaksFlags {
  strict?: boolean;
  sarif?: boolean;
  json?: boolean;
}

function joined(projects: readonly Results[], configPaths: readonly string[]): Results {
  /** Projects may share a file. */
  const all = <Item>(itemsOf: (project: Results) => Item[]): Item[] => distinctByJson(projects.flatMap(itemsOf));
  const searched = configPaths.map((path) => relative(".", path));
  return {
    files: all(({ files }) => files),
    results: all(({ results }) => results),
    unseen: {
      missingBaseConfigs: all(({ unseen }) => unseen.missingBaseConfigs),
      unresolvedImports: all(({ unseen }) => unseen.unresolvedImports),
      filesWithSyntaxErrors: all(({ unseen }) => unseen.filesWithSyntaxErrors),
      untypedCalls: all(({ unseen }) => unseen.untypedCalls),
      callsCutShort: all(({ unseen }) => unseen.callsCutShort),
      referencedProjects: all(({ unseen }) => unseen.referencedProjects).filter((path) => !searched.includes(path)),
    },
  };
}

export function leaks(configPaths: readonly string[], { strict = false, sarif, json }: LeaksFlags): Outcome {
  if (sarif && json)
    throw new UsageError("--sarif and --json are two formats for the same output. Remove one of them.");
  const progress = new Progress();
  const projects = configPaths.filter((path) => !isSolution(path)).map((path) => searchProject(path, progress));
  progress.clear();

  const found = joined(projects, configPaths);
  const findings = found.results.map(({ finding }) => finding);
  const ok = findings.every(({ severity }) => severity === "warning" && !strict);
  const text = sarif ? sarifReport(found) : terminalReport(found, strict);
  return { findings, lines: [], data: { checked: found.files.length, unseen: found.unseen }, own: { ok, text } };
}
