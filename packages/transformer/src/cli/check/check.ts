import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { readText } from "../../config/text-file.js";
import { STAMP } from "../../emit/stamp.js";
import { toFinding, type Finding } from "../../hosts/core/format-diagnostics.js";
import type { ProjectScan } from "../../hosts/core/project-scan.js";
import { CODES } from "../../model/diagnostics.js";
import { paint, plural, UsageError, type Outcome } from "../output.js";
import { survey, type Survey, type SurveyedFile } from "../survey.js";
import { adviceFor, DROPPED_ADVICE, STRAY_ADVICE } from "./advice.js";
import { emittedFiles, outputFolders, readOutput, strayScripts, type Script } from "./built-output.js";
import { markedClasses, outsiders, unmarkedClasses } from "./classes.js";
import { faultyCopies, type Copy } from "./copies.js";

export interface CheckOptions {
  out?: string[] | undefined;
  markersOnly?: boolean | undefined;
  allowEmpty?: boolean | undefined;
}

/** Where one project's output is. */
interface Target {
  folders: string[];
  emitted: Map<string, string>;
}

interface Inspection {
  checked: SurveyedFile[];
  findings: Finding[];
  /** Output that may hold a copy of anything. */
  unread: string[];
  /** What is not this project's to answer for. */
  foreign: string[];
}

const MAX_LISTED = 10;

const FAULTS: Record<Copy["fault"], string> = {
  bare: "has a copy of it with no generated code",
  stale: "has a copy of it that was built from other rules",
  unsure: "has a class with no generated code that cannot be told from it without a source map or its name",
};

const shown = (path: string): string => relative(".", path) || ".";
const isMarked = ({ result }: SurveyedFile): boolean => result.stamps.length > 0;

function targetOf(scan: ProjectScan, out: readonly string[] | undefined): Target {
  const missing = out?.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UsageError(`${missing} does not exist. Build first, or correct --out.`);
  return out
    ? { folders: out.map((path) => resolve(path)), emitted: new Map() }
    : { folders: outputFolders(scan), emitted: emittedFiles(scan) };
}

/** Why a stamp is not where it should be. A bundler need not write the file that the compiler would. */
function absence(
  stamp: string,
  expected: string | undefined,
  folders: string[],
  scripts: Script[],
): string | undefined {
  const own = scripts.find(({ path }) => path === expected);
  const inFolders = scripts.filter(({ path }) => folders.some((folder) => !relative(folder, path).startsWith("..")));
  const searched = own ? [own] : inFolders;
  if (searched.some(({ text }) => text.includes(stamp))) return undefined;
  if (expected !== undefined && searched.length === 0) return `${shown(expected)} does not exist`;
  const where = own ? shown(own.path) : folders.map(shown).join(" or ");
  return searched.some(({ text }) => STAMP.test(text))
    ? `${where} was built from other rules, or lacks them`
    : `${where} has no generated code`;
}

/** Generated code that no source here accounts for is a library's, or is left from an earlier build. */
function foreignCode(scripts: readonly Script[], files: readonly SurveyedFile[]): string[] {
  const known = new Set(files.flatMap(({ result }) => result.stamps.map(({ stamp }) => stamp)));
  const everyStamp = new RegExp(STAMP, "g");
  return scripts
    .filter(({ text }) => text.match(everyStamp)?.some((stamp) => !known.has(stamp)))
    .map(({ path }) => `generated code in ${shown(path)} that is a library's, or is left from an earlier build`);
}

function inspect({ scans, files }: Survey, out: readonly string[] | undefined): Inspection {
  const targets = new Map(scans.map((scan) => [scan, targetOf(scan, out)]));
  const paths = [...targets.values()].flatMap(({ folders, emitted }) => [...folders, ...emitted.values()]);
  const sources = new Set(scans.flatMap((scan) => scan.sources.map((name) => resolve(name))));
  const { scripts, unread } = readOutput(paths, sources);
  const strays = out ? [] : strayScripts(scans, new Set([...paths, ...sources]));

  const outside = outsiders(scans, paths).filter(isMarked);
  const classes = new Map([...files.filter(isMarked), ...outside].map((file) => [file, markedClasses(file)]));
  const marked = [...classes.values()].flatMap((each) => [...each.values()]);
  const unmarked = [...targets].flatMap(([scan, { emitted }]) => unmarkedClasses(scan, emitted, marked));
  const copiesIn = (script: Script): Copy[] => faultyCopies(scans[0]!.setting.ts, script, marked, unmarked);
  const copies = scripts.flatMap(copiesIn);
  // A stray script may be anyone's, so only a plain copy counts against it.
  const strayCopies = strays.flatMap(copiesIn).filter(({ fault }) => fault === "bare");

  const inspection: Inspection = {
    checked: [],
    findings: [],
    unread: unread.map(shown),
    foreign: foreignCode([...scripts, ...strays], [...classes.keys()]),
  };
  for (const [file, own] of classes) {
    const { fileName, result, scan } = file;
    const { folders, emitted } = targets.get(scan)!;
    // A file that the project leaves out need not be in the output, and may have been built by other options.
    const required = !outside.includes(file);
    if (required && folders.length === 0 && !emitted.has(fileName))
      throw new UsageError(
        `${shown(scan.configPath)} emits no JavaScript for ${shown(fileName)}. Build first, name your bundler's output with --out, or pass --markers-only.`,
      );
    let present = true;
    for (const { name, stamp, start, end } of result.stamps) {
      const absent = absence(stamp, emitted.get(fileName), folders, scripts);
      const faulty = copies.filter(({ of, fault }) => of === own.get(start) && (required || fault !== "stale"));
      const causes = required && absent ? [absent] : faulty.map(({ path, fault }) => `${shown(path)} ${FAULTS[fault]}`);
      present &&= !absent;
      const hint = scan.bundled && absent && faulty.length === 0 ? ` ${DROPPED_ADVICE}` : "";
      const faults = [
        ...causes.map((cause) => `${cause}. ${adviceFor(scan)}${hint}`),
        ...strayCopies
          .filter(({ of }) => of === own.get(start))
          .map(({ path }) => `${shown(path)} ${FAULTS.bare}. ${STRAY_ADVICE}`),
      ];
      for (const fault of new Set(faults)) {
        const message = `${name} is not protected: ${fault}`;
        const at = { file: { fileName, text: readText(fileName)! }, start, end };
        inspection.findings.push(toFinding({ ...at, code: CODES.unprotectedOutput, message }));
      }
    }
    if (required || present) inspection.checked.push(file);
    else inspection.foreign.push(`${shown(fileName)}, which has markers and is not part of the project`);
  }
  return inspection;
}

function notes(notChecked: readonly string[]): string[] {
  const more = notChecked.length - MAX_LISTED;
  const listed = notChecked.slice(0, MAX_LISTED).map((what) => `${paint("yellow", "Not checked")}: ${what}`);
  return more > 0 ? [...listed, `and ${more} more, which --json lists.`] : listed;
}

export function check(configPaths: readonly string[], { out, markersOnly, allowEmpty }: CheckOptions): Outcome {
  const found = survey(configPaths, out !== undefined);
  // Output is compared with the rules only once those are sound.
  const outputChecked = !markersOnly && found.findings.length === 0;
  const { checked, findings, unread, foreign }: Inspection = outputChecked
    ? inspect(found, out)
    : { checked: found.files.filter(isMarked), findings: found.findings, unread: [], foreign: [] };
  const notChecked = [...unread, ...foreign];

  const counts = new Map(checked.map(({ fileName, result }) => [fileName, result.stamps.length]));
  const count = [...counts.values()].reduce((sum, each) => sum + each, 0);
  const subject = `${plural(count, "type")} in ${plural(counts.size, "file")}`;
  const nothing = `Nothing to check: there is no marked class or printer in ${configPaths.map(shown).join(" or ")}.`;
  if (count === 0 && outputChecked && findings.length === 0 && !allowEmpty)
    findings.push({
      code: CODES.nothingToCheck,
      message: `${nothing} Name the right project with -p, or pass --allow-empty.`,
    });

  let verdict = `${paint("green", "Protected")}: ${subject}.`;
  if (unread.length > 0) verdict = `No fault was found in ${subject}, but some of the output could not be read.`;
  if (markersOnly) verdict = `The markers of ${subject} are valid. No output was checked.`;
  if (count === 0) verdict = nothing;
  return {
    findings,
    lines: findings.length === 0 ? [verdict, ...notes(notChecked)] : notes(unread),
    data: { checked: count, outputChecked, projects: configPaths.map(shown), notChecked },
  };
}
