/** `tostringer leaks`: searches each project, and joins the results. */
import { relative, resolve } from "node:path";
import { loadProject } from "../../config/project.js";
import { addTo, distinctByJson } from "../../model/collections.js";
import { UsageError, type Outcome } from "../output.js";
import { isSolution } from "../projects.js";
import { compareWithBaseline, readBaseline, updateBaseline } from "./baseline.js";
import { NamedFiles } from "./named-files.js";
import { Progress } from "./progress.js";
import type { Place, Report, Result, Results } from "./results.js";
import { sarifReport } from "./sarif.js";
import { searchProject } from "./search-project.js";
import { terminalReport } from "./terminal.js";

interface LeaksFlags {
  strict?: boolean;
  sarif?: boolean;
  json?: boolean;
  all?: boolean;
  baseline?: string;
  "update-baseline"?: boolean;
}

function joined(projects: readonly Results[], configPaths: readonly string[], named: NamedFiles): Results {
  /** Projects may share a file. */
  const all = <Item>(itemsOf: (project: Results) => Item[]): Item[] => distinctByJson(projects.flatMap(itemsOf));
  const searched = configPaths.map((path) => relative(".", path));
  const files = all((project) => project.files);
  return {
    files,
    results: all(({ results }) => results),
    unseen: {
      missingBaseConfigs: all(({ unseen }) => unseen.missingBaseConfigs),
      unresolvedImports: all(({ unseen }) => unseen.unresolvedImports),
      filesWithSyntaxErrors: all(({ unseen }) => unseen.filesWithSyntaxErrors),
      untypedCalls: all(({ unseen }) => unseen.untypedCalls),
      callsCutShort: all(({ unseen }) => unseen.callsCutShort),
      callsWithFaults: all(({ unseen }) => unseen.callsWithFaults),
      filesOutsideProjects: named.outside(files),
      referencedProjects: all(({ unseen }) => unseen.referencedProjects).filter((path) => !searched.includes(path)),
    },
  };
}

/** Whether a finding is in one of the named files, or its secret is declared in one or passes through one. */
function touches(named: NamedFiles, { finding, identity, declaredIn = [] }: Result): boolean {
  const onPath = [finding, ...(finding.path ?? [])].map(({ file }) => file!);
  return !identity || [...onPath, ...declaredIn].some((file) => named.has(file));
}

/** Gives each finding the first of its causes that it shares with another. */
function withSharedCauses(results: readonly Result[]): Result[] {
  const keyOf = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;
  const shared = new Map<Result, Place>();
  for (const rank of [0, -1]) {
    const groups = new Map<string, [Result, Place][]>();
    for (const result of results) {
      const cause = shared.has(result) ? undefined : result.causes?.at(rank);
      if (cause) addTo(groups, keyOf(cause), [result, cause]);
    }
    for (const [result, cause] of [...groups.values()].filter(({ length }) => length > 1).flat())
      shared.set(result, cause);
  }
  return results.map((result) => ({ ...result, finding: { ...result.finding, cause: shared.get(result) } }));
}

export function leaks(configPaths: readonly string[], flags: LeaksFlags, files: readonly string[]): Outcome {
  const { strict = false, all: showsAll = false, sarif, json, baseline, "update-baseline": updates = false } = flags;
  if (sarif && json)
    throw new UsageError("--sarif and --json are two formats for the same output. Remove one of them.");
  if (baseline === "" || (updates && baseline === undefined))
    throw new UsageError("The baseline has no name. Give it one, as in --baseline leaks-baseline.json.");
  let entries = baseline ? readBaseline(baseline, updates) : [];
  const optionFiles = files.length > 0 ? configPaths.flatMap((path) => [path, ...loadProject(path).files]) : [];
  const search = { named: new NamedFiles(files, optionFiles), showsAll, progress: new Progress() };
  const projects = configPaths.filter((path) => !isSolution(path)).map((path) => searchProject(path, search));
  search.progress.clear();

  const found = joined(projects, configPaths, search.named);
  const scope = { showsAll, files: new Set(found.files.map((file) => resolve(file))) };
  if (baseline && updates) entries = updateBaseline(baseline, entries, found, scope);
  const unknown: Report = baseline ? compareWithBaseline(baseline, entries, found, scope) : found;
  const report = {
    ...unknown,
    results: withSharedCauses(unknown.results.filter((each) => touches(search.named, each))),
  };
  const findings = report.results.map(({ finding }) => finding);
  const ok = findings.every(({ severity }) => severity === "warning" && !strict);
  const text = sarif ? sarifReport(report, configPaths[0]!) : terminalReport(report, strict);
  const data = { checked: found.files.length, unseen: found.unseen, baseline: report.baseline };
  return { findings, lines: [], data, own: { ok, text } };
}
