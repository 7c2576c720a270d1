/** A mark that holds by name is applied where the log is written, so this checks that those places are masked. */
import { basename, dirname, relative, resolve } from "node:path";
import { toFinding, type Finding } from "../../hosts/core/format-diagnostics.js";
import type { ProjectScan } from "../../hosts/core/project-scan.js";
import { compilerPath } from "../../hosts/core/project/file-versions.js";
import { isGenerated } from "../../hosts/core/project/mark-search.js";
import { searchOf } from "../../hosts/core/project/project-search.js";
import type { SourceTree } from "../../hosts/core/project/source-tree.js";
import { codeIn } from "../../hosts/core/script-blocks.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import { addTo, distinctByJson } from "../../model/collections.js";
import { CODES, type TextFile } from "../../model/diagnostics.js";
import { isPolicyModule } from "../../model/mark-index.js";
import { isTestPath } from "../../model/test-paths.js";
import { mayUseLoggers, readLoggerUses } from "../../read/names/loggers.js";
import { joinedPolicy, stalePolicyFindings } from "../policy.js";
import { packageFolder, readManifest } from "../toolchain/manifest.js";
import { siblingFindings } from "./siblings.js";

export interface SetUp {
  findings: Finding[];
  /** The runtime's entry points that the program uses to mask a destination. */
  destinations: string[];
  /** The files that `tostringer policy` has written. */
  policyFiles: string[];
  notChecked: string[];
}

const NO_DESTINATION =
  "No destination of logs is masked, so the marks hold in no record. Where the program starts, add: " +
  `import { maskConsole } from "${RUNTIME_MODULE}/console"; maskConsole(); or make your logger with an adapter, or with maskLogger.`;

/** A library leaves the destinations to the program that uses it. */
export function isLibraryPackage({ project }: ProjectScan, scans: readonly ProjectScan[]): boolean {
  const { configures, scripts, name } = readManifest(packageFolder(project.root));
  const isUsed = (): boolean => scans.some((other) => readManifest(packageFolder(other.project.root)).uses(name));
  const isRun =
    configures("bin") ||
    ["start", "dev"].some((script) => /\b(?:node|tsx|bun|next|nest)\b/.test(scripts.get(script) ?? ""));
  return (["exports", "types", "typings"].some(configures) || isUsed()) && !isRun;
}

/** The project's files but for its tests, and those that they import from other packages of the workspace. */
function programFiles(scan: ProjectScan): TextFile[] {
  const { tree } = searchOf(scan.stated);
  const isShipped = (path: string): boolean => !isTestPath(relative(scan.project.root, path));
  const own = [...scan.sources, ...scan.components].map((name) => resolve(name)).filter(isShipped);
  return [...tree.reachedFrom(own)].filter(isShipped).flatMap((path) => {
    const entry = tree.files.get(path);
    return (entry && !entry.isOutput && codeIn(compilerPath(path), entry.text)) || [];
  });
}

function checkLoggers(scans: readonly ProjectScan[], all: readonly ProjectScan[]): Omit<SetUp, "policyFiles"> {
  const { ts } = scans[0]!.environment;
  const files = [...new Map(scans.flatMap(programFiles).map((file) => [file.fileName, file])).values()];
  const uses = files
    .filter(({ text }) => mayUseLoggers(text))
    .map(({ fileName, text }) => ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true))
    .map((file) => ({ file, ...readLoggerUses({ ts, file, report: () => undefined }) }));
  const destinations = [...new Set(uses.flatMap((each) => each.destinations))].sort();
  const wrappedNames = new Set<string | undefined>(uses.flatMap((each) => each.wrappedNames));
  const unmasked = uses.flatMap(({ file, created }) =>
    created
      .filter(({ holder, maskedBy }) => !wrappedNames.has(holder) && !destinations.includes(maskedBy ?? ""))
      .map(({ start, end, module, fix, isUnsure }) => {
        const message = `Nothing masks this logger from "${module}", so it would show every marked member. ${fix}`;
        return { module, isUnsure, finding: toFinding({ file, start, end, code: CODES.unmaskedLogger, message }) };
      }),
  );
  const findings = unmasked.flatMap(({ isUnsure, finding }) => (isUnsure ? [] : finding));
  const unsure = unmasked.flatMap(({ isUnsure, module, finding: { file, line } }) =>
    isUnsure ? `the logger of "${module}" at ${file}:${line}, whose options cannot be read there` : [],
  );
  if (destinations.length > 0) {
    const usesConsole = !destinations.includes("console") && files.some(({ text }) => /\bconsole\.\w+\(/.test(text));
    return {
      findings,
      destinations,
      notChecked: [...unsure, ...(usesConsole ? ["the console, which this program uses without maskConsole()"] : [])],
    };
  }
  if (scans.every((scan) => isLibraryPackage(scan, all)))
    return { findings, destinations, notChecked: ["the loggers of the programs that use this library"] };
  return {
    findings:
      findings.length > 0
        ? findings
        : [
            {
              file: relative(".", scans[0]!.configPath),
              line: 1,
              column: 1,
              code: CODES.noDestination,
              message: NO_DESTINATION,
            },
          ],
    destinations,
    notChecked: [],
  };
}

/** A policy file is loaded by an import, or by a flag in a script. */
function unloadedPolicyFindings(path: string, { project }: ProjectScan, tree: SourceTree): Finding[] {
  const stem = basename(path).replace(/\.\w+$/, "");
  const isImported = [...tree.files.values()].some(
    ({ specifiers, isOutput }) =>
      !isOutput && specifiers.some((each) => basename(each).replace(/\.[cm]?[jt]s$/, "") === stem),
  );
  const isPreloaded = [...readManifest(packageFolder(project.root)).scripts.values()].some(
    (script) => !script.includes("tostringer policy") && script.includes(stem),
  );
  const namesTypeScript = [...tree.files.values()].some(({ specifiers }) =>
    specifiers.some((each) => /^\..*\.[cm]?ts$/.test(each)),
  );
  const line = `import "./${namesTypeScript ? basename(path) : basename(path).replace(/ts$/, "js")}";`;
  const message = `Nothing imports ${relative(".", path)}, so its marks hold nowhere. Add ${line} before anything logs.`;
  return isImported || isPreloaded ? [] : [{ code: CODES.stalePolicy, message }];
}

/** A file may have been written for its own project, or at a workspace's root for all. */
function checkPolicyFiles(scans: readonly ProjectScan[]): Pick<SetUp, "findings" | "policyFiles"> {
  const found = new Map<string, Finding[]>();
  for (const scan of scans) {
    const { tree } = scan.search ?? searchOf(scan.stated).refreshed();
    const isOwn = (path: string): boolean => packageFolder(dirname(path)) === packageFolder(scan.project.root);
    for (const [path, { text, isOutput }] of tree.files) {
      if (isOutput || found.has(path) || !isPolicyModule(text) || !isOwn(path) || isGenerated(path, tree)) continue;
      const [own, all] = [[scan], scans].map((some) =>
        stalePolicyFindings(joinedPolicy(some.map(({ stated }) => stated)), path),
      );
      found.set(path, [...(all!.length > 0 ? own! : []), ...unloadedPolicyFindings(path, scan, tree)]);
    }
  }
  return { findings: [...found.values()].flat(), policyFiles: [...found.keys()] };
}

export function checkSetUp(scans: readonly ProjectScan[]): SetUp {
  const { findings, policyFiles } = checkPolicyFiles(scans);
  const byPackage = new Map<string, ProjectScan[]>();
  for (const scan of scans) addTo(byPackage, packageFolder(scan.project.root), scan);
  const loggers = [...byPackage.values()].map((own) => {
    const found = checkLoggers(own, scans);
    // Where marks hold by type, a logger needs no mask.
    return own.some(({ project }) => project.marks) ? found : { ...found, findings: [], notChecked: [] };
  });
  return {
    findings: distinctByJson([
      ...findings,
      ...scans.flatMap(siblingFindings),
      ...loggers.flatMap((each) => each.findings),
    ]),
    destinations: [...new Set(loggers.flatMap((each) => each.destinations))],
    notChecked: [...new Set(loggers.flatMap((each) => each.notChecked))],
    policyFiles,
  };
}
