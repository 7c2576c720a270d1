/** Compares what a build wrote with what the transformer makes of today's source. */
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { readText } from "../../config/text-file.js";
import { wholePolicy } from "../../emit/policy-module.js";
import { STAMP } from "../../emit/stamp.js";
import { toFinding, type Finding } from "../../hosts/core/format-diagnostics.js";
import type { ProjectScan } from "../../hosts/core/project-scan.js";
import { addTo } from "../../model/collections.js";
import { CODES, type Span } from "../../model/diagnostics.js";
import { UsageError } from "../output.js";
import type { Survey, SurveyedFile } from "../survey.js";
import { buildAdviceFor, DROPPED_ADVICE, STRAY_ADVICE } from "./advice.js";
import {
  emittedFiles,
  mayBeBundled,
  mayHoldFile,
  outputFolders,
  readOutput,
  runsFromSource,
  strayScripts,
  withSources,
  type Script,
} from "./built-output.js";
import { CallSearch } from "./call-search.js";
import { rewrittenCalls, type RewrittenCall } from "./calls.js";
import { filesOutsideProjects, markedClasses, unmarkedClasses } from "./classes.js";
import { faultyCopies, type Copy } from "./copies.js";
import { isLibraryPackage } from "./set-up.js";

/** A file that has marked types or rewritten calls. */
export interface CheckedFile {
  file: SurveyedFile;
  calls: RewrittenCall[];
}

export interface OutputInspection {
  checked: CheckedFile[];
  findings: Finding[];
  /** Output that may hold a copy of anything. */
  unread: string[];
  /** What could be shown neither to be protected nor to be at fault. */
  doubts: string[];
  /** Generated code and marked files that belong to a library or to another build. */
  foreign: string[];
}

/** Where one project's output is. */
interface ProjectOutput {
  folders: string[];
  emitted: Map<string, string>;
}

/**
 * Where one source file's output is. A bundler may put it anywhere in the output folders, and not where the compiler
 * would.
 */
interface FileOutput {
  name: string;
  scripts: Script[];
  /** The compiler's own file for it is there. */
  own: boolean;
  missing: boolean;
}

/** A marked type or a rewritten call, and what the output has of it. */
interface Expectation extends Span {
  name: string;
  /** Why its generated code is not where it should be. */
  absent: string | undefined;
  /** It is absent, and a bundler may rightly have dropped it. */
  excused: boolean;
  copies: Pick<Copy, "path" | "fault">[];
}

const EVERY_STAMP = new RegExp(STAMP, "g");

const FAULTS: Record<Copy["fault"], string> = {
  bare: "has a copy of it with no generated code",
  stale: "has a copy of it that was built from other rules",
  unsure: "has a class with no generated code that cannot be told from it without a source map or its name",
  possible: "may have a copy of it with no generated code",
};

export const displayPath = (path: string): string => relative(".", path) || ".";

export function checkedFilesOf(files: readonly SurveyedFile[]): CheckedFile[] {
  return files
    .map((file) => ({ file, calls: rewrittenCalls(file) }))
    .filter(({ file, calls }) => file.result.stamps.length + calls.length > 0 || file.result.registers);
}

function projectOutputOf(scan: ProjectScan, out: readonly string[] | undefined): ProjectOutput {
  const missing = out?.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UsageError(`${missing} does not exist. Build first, or correct --out.`);
  return out
    ? { folders: out.map((path) => resolve(path)), emitted: new Map() }
    : { folders: outputFolders(scan), emitted: emittedFiles(scan) };
}

function fileOutputOf(fileName: string, { folders, emitted }: ProjectOutput, all: readonly Script[]): FileOutput {
  const expected = emitted.get(fileName);
  const own = all.find(({ path }) => path === expected);
  if (own) return { name: displayPath(own.path), scripts: [own], own: true, missing: false };
  const scripts = all.filter(({ path }) => folders.some((folder) => !relative(folder, path).startsWith("..")));
  const missing = expected !== undefined && scripts.length === 0;
  return {
    name: missing ? displayPath(expected) : folders.map(displayPath).join(" or "),
    scripts,
    own: false,
    missing,
  };
}

function whyAbsent({ name, scripts, missing }: FileOutput): string {
  if (missing) return `${name} does not exist`;
  return scripts.some(({ text }) => STAMP.test(text))
    ? `${name} was built from other rules, or lacks them`
    : `${name} has no generated code`;
}

function currentStamps(subjects: readonly CheckedFile[]): string[] {
  const edits = subjects.flatMap(({ file }) => file.result.edits);
  return edits.flatMap((edit) => ("code" in edit && `${edit.code}`.match(EVERY_STAMP)) || []);
}

/** The scripts with generated code that no source here accounts for: a library's, or an earlier build's. */
function withForeignCode(scripts: readonly Script[], subjects: readonly CheckedFile[]): Script[] {
  const known = new Set(currentStamps(subjects));
  return scripts.filter(({ text }) => text.match(EVERY_STAMP)?.some((stamp) => !known.has(stamp)));
}

/** What the output has of each file's marked types. */
function typeFinder(
  targets: ReadonlyMap<ProjectScan, ProjectOutput>,
  subjects: readonly CheckedFile[],
  scripts: readonly Script[],
): (subject: CheckedFile, output: FileOutput) => Expectation[] {
  const classes = new Map(subjects.map(({ file }) => [file, markedClasses(file)]));
  const marked = [...classes.values()].flatMap((each) => [...each.values()]);
  const unmarked =
    marked.length > 0 ? [...targets].flatMap(([scan, { emitted }]) => unmarkedClasses(scan, emitted, marked)) : [];
  const copies = scripts.flatMap((script) =>
    faultyCopies(
      subjects[0]!.file.scan.environment.ts,
      script,
      marked.filter(({ fileName }) => mayHoldFile(script, fileName)),
      unmarked,
    ),
  );
  return ({ file }, output) =>
    file.result.stamps.map(({ name, stamp, start, end }) => ({
      ...{ name, start, end, excused: false },
      absent: output.scripts.some(({ text }) => text.includes(stamp)) ? undefined : whyAbsent(output),
      copies: copies.filter(({ of }) => of === classes.get(file)!.get(start)),
    }));
}

/** What the output has of each file's rewritten calls. */
function callFinder(
  targets: ReadonlyMap<ProjectScan, ProjectOutput>,
  subjects: readonly CheckedFile[],
  scripts: readonly Script[],
  foreign: readonly Script[],
): (subject: CheckedFile, output: FileOutput) => Expectation[] {
  const sources = new Set([...targets.keys()].flatMap((scan) => scan.sources));
  const all = subjects.flatMap(({ calls }) => calls);
  const search = new CallSearch(subjects[0]!.file.scan.environment.ts, all, sources);
  const found = new Map(scripts.map((script) => [script, search.search(script)]));
  const copiesOf = new Map<RewrittenCall, Expectation["copies"]>();
  for (const [{ path }, { faults }] of found) {
    for (const [call, fault] of faults) addTo(copiesOf, call, { path, fault });
  }
  const stamps = currentStamps(subjects);
  const isTransformed = (script: Script): boolean => {
    const { compiled, faults } = found.get(script)!;
    return STAMP.test(script.text) || (compiled.size > 0 && faults.size === 0);
  };

  return ({ file, calls }, output) => {
    // In a bundle that has some of today's code, generated code of unknown origin is taken for a library's.
    const isCurrent = output.scripts.some((script) =>
      foreign.includes(script)
        ? !output.own && stamps.some((stamp) => script.text.includes(stamp))
        : isTransformed(script),
    );
    return calls.map((call) => {
      const isThere = (script: Script): boolean => call.evidence.length === 0 || found.get(script)!.compiled.has(call);
      const absent = output.scripts.some(isThere) ? undefined : whyAbsent(output);
      const copies = copiesOf.get(call) ?? [];
      // A call with a stamp of its own has not been dropped if the output has its file and a call that looks like it.
      const isSkipped =
        call.distinctive &&
        !call.runtimeFunction &&
        copies.length > 0 &&
        output.scripts.some((script) => search.holds(script, file.fileName));
      const excused = absent !== undefined && isCurrent && !isSkipped && mayBeBundled(file.scan);
      return { name: call.name, start: call.start, end: call.end, absent, excused, copies };
    });
  };
}

interface InspectOptions {
  /** The only places to look in. */
  out?: readonly string[];
  hasPolicyFile: boolean;
}

/** A bundle registers the policy once for all its files, and so does a program that imports a policy file. */
function policyFinder(
  scripts: readonly Script[],
  { hasPolicyFile }: InspectOptions,
): (subject: CheckedFile, output: FileOutput) => Expectation[] {
  return ({ file: { result, scan } }, output) => {
    if (!result.registers) return [];
    const { stamp } = wholePolicy(scan.project);
    const isThere = (hasPolicyFile ? scripts : output.scripts).some(({ text }) => text.includes(stamp));
    const { start, end } = result.registers;
    return [
      {
        name: "What prints here",
        start,
        end,
        absent: isThere ? undefined : whyAbsent(output),
        excused: false,
        copies: [],
      },
    ];
  };
}

interface Verdict {
  faults: string[];
  doubts: string[];
}

/** A file that the project leaves out is not `required`: it need not be in the output, and may have other options. */
function judge(
  expected: Expectation,
  file: SurveyedFile,
  { required, strays }: { required: boolean; strays: ReadonlySet<string> },
): Verdict {
  const { name, absent, excused } = expected;
  const copies = expected.copies.filter(({ path, fault }) => fault !== "stale" || (required && !strays.has(path)));
  // A script outside the output folders may belong to some other tool, so it is a fault only if it has an unmistakable
  // unprotected copy.
  const certain = copies.filter(({ path, fault }) => (strays.has(path) ? fault === "bare" : fault !== "possible"));
  const described = ({ stray }: { stray: boolean }): string[] =>
    certain
      .filter(({ path }) => strays.has(path) === stray)
      .map(({ path, fault }) => `${displayPath(path)} ${FAULTS[fault]}`);

  const inOutput = described({ stray: false });
  const causes = required && absent && !excused ? [absent] : inOutput;
  const hint = file.scan.bundled && absent && copies.every(({ path }) => strays.has(path)) ? ` ${DROPPED_ADVICE}` : "";
  const faults = [
    ...causes.map((cause) => `${cause}. ${buildAdviceFor(file.scan)}${hint}`),
    ...described({ stray: true }).map((cause) => `${cause}. ${STRAY_ADVICE}`),
  ];
  const subject = `${name} of ${displayPath(file.fileName)}`;
  const doubts = copies
    .filter((copy) => !certain.includes(copy))
    .map(({ path }) => `${displayPath(path)}, which may have a copy of ${subject} with no generated code`);
  if (required && excused)
    doubts.push(`${subject}, which was not found in the output and may have been dropped as unused`);
  return { faults: [...new Set(faults)], doubts: faults.length > 0 ? [] : doubts };
}

export function inspect({ scans, files }: Survey, { out, hasPolicyFile }: InspectOptions): OutputInspection {
  const targets = new Map(scans.map((scan) => [scan, projectOutputOf(scan, out)]));
  const paths = [...targets.values()].flatMap(({ folders, emitted }) => [...folders, ...emitted.values()]);
  const sources = new Set(scans.flatMap((scan) => scan.sources.map((name) => resolve(name))));
  const { scripts: read, unread } = readOutput(paths, sources);
  const scripts = [...targets.values()].reduce((all, { emitted }) => withSources(all, emitted), read);
  const strays = out ? [] : strayScripts(scans, new Set([...paths, ...sources]));
  const everyScript = [...scripts, ...strays];

  const own = checkedFilesOf(files).map(({ file, calls }) => ({
    file,
    calls: calls.filter(({ bindsPolicy }) => !(bindsPolicy && hasPolicyFile)),
  }));
  const subjects = [...own, ...checkedFilesOf(filesOutsideProjects(scans, paths))];
  const foreign = withForeignCode(everyScript, subjects);
  const inspection: OutputInspection = {
    ...{ checked: [], findings: [], doubts: [] },
    unread: unread.map(displayPath),
    foreign: foreign.map(
      ({ path }) => `generated code in ${displayPath(path)} that is a library's, or is left from an earlier build`,
    ),
  };
  if (subjects.length === 0) return inspection;

  const finders = [
    typeFinder(targets, subjects, everyScript),
    callFinder(targets, subjects, everyScript, foreign),
    policyFinder(scripts, { hasPolicyFile }),
  ];
  const strayPaths = new Set(strays.map(({ path }) => path));
  for (const subject of subjects) {
    const { fileName, scan, result } = subject.file;
    const target = targets.get(scan)!;
    const required = own.includes(subject);
    const hasNoOutput = required && target.folders.length === 0 && !target.emitted.has(fileName);
    // A package that has only source is compiled by those that bundle it.
    if (hasNoOutput && scans.length > 1 && isLibraryPackage(scan, scans)) {
      const stamps = currentStamps([subject]).filter((stamp) => !scripts.some(({ text }) => text.includes(stamp)));
      if (stamps.length > 0)
        inspection.doubts.push(`${displayPath(fileName)}, whose generated code is in no package's output`);
      else inspection.checked.push(subject);
      continue;
    }
    if (hasNoOutput && hasPolicyFile) {
      const names = [...result.stamps, ...subject.calls].map(({ name }) => name);
      if (names.length > 0)
        inspection.doubts.push(
          `${[...new Set(names)].join(", ")} in ${displayPath(fileName)}, which only the plugin can mask`,
        );
      inspection.checked.push(subject);
      continue;
    }
    if (hasNoOutput && runsFromSource(scan)) {
      inspection.doubts.push(
        `the files of ${displayPath(scan.configPath)}, which the loader compiles each time that they run`,
      );
      inspection.checked.push(subject);
      continue;
    }
    if (hasNoOutput)
      throw new UsageError(
        `${displayPath(scan.configPath)} emits no JavaScript for ${displayPath(fileName)}. Build first, name your bundler's output with --out, or pass --markers-only.`,
      );
    const output = fileOutputOf(fileName, target, scripts);
    const [types, calls, policy] = finders.map((find) => find(subject, output));
    // One fault is enough to say that a file was not compiled.
    const compiled = [...types!, ...calls!];
    const expectations = compiled.some(({ absent, excused }) => absent && !excused)
      ? compiled
      : [...compiled, ...policy!];
    for (const expected of expectations) {
      const { faults, doubts } = judge(expected, subject.file, { required, strays: strayPaths });
      const { name, start, end } = expected;
      for (const fault of faults) {
        const at = { file: { fileName, text: readText(fileName)! }, start, end };
        const message = `${name} is not protected: ${fault}`;
        inspection.findings.push(toFinding({ ...at, code: CODES.unprotectedOutput, message }));
      }
      inspection.doubts.push(...doubts);
    }
    const isMarked = result.stamps.length > 0;
    if (required || (isMarked && expectations.every(({ absent }) => !absent))) inspection.checked.push(subject);
    else if (isMarked)
      inspection.foreign.push(`${displayPath(fileName)}, which has markers and is not part of the project`);
  }
  return { ...inspection, doubts: [...new Set(inspection.doubts)] };
}
