/** `tostringer policy`: writes the policy module to a file, for tools that run no plugin. */
import { existsSync, mkdirSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { asModule } from "../apply/holes.js";
import { loadProject } from "../config/project.js";
import { readText } from "../config/text-file.js";
import { readablePolicy } from "../emit/policy-module.js";
import { toFinding, type Finding } from "../hosts/core/format-diagnostics.js";
import { faultsOf, withMarks } from "../hosts/core/project/project-search.js";
import { Code } from "../model/code.js";
import { distinctByJson } from "../model/collections.js";
import { CODES } from "../model/diagnostics.js";
import { isPolicyModule, MarkIndex, POLICY_HEADER } from "../model/mark-index.js";
import type { Project } from "../model/options.js";
import { joinKinds } from "../runtime.js";
import { editFile, lineBreakOf } from "./init/file-edits.js";
import { plural, UsageError, type Outcome } from "./output.js";
import { packageFolder, readManifest } from "./toolchain/manifest.js";

export interface PolicyFlags {
  out?: string[] | undefined;
  check?: boolean | undefined;
}

const MODULE_FILE = /(?<!\.d)\.[cm]?[jt]s$/;

const HEADER = [
  `${POLICY_HEADER} Do not edit it: change a mark, and run the command again.`,
  "// Import this file once, before anything logs. Each row of `marks` is a member, its marker and the rule for it.",
];

function isCommonJs(path: string): boolean {
  if (!path.endsWith("js")) return false;
  return path.endsWith(".cjs") || (path.endsWith(".js") && !readManifest(packageFolder(dirname(path))).isModule);
}

function policyText(project: Project, path: string): string {
  const module = asModule(new Code(`${readablePolicy(project)};`), { commonJs: isCommonJs(path) });
  // Wider indents would leave less room for a mark on its line.
  return `${HEADER.join("\n")}\n${module.replace(/^ +/gm, (margin) => " ".repeat(margin.length / 2))}`;
}

/** What no formatter changes. Inside a string the digest, which stays, speaks for the rest. */
function essence(text: string): string {
  return text.replace(/^\s*\/\/.*$/gm, "").replace(/[\s,;"'()\\]/g, "");
}

export function stalePolicyFindings(project: Project, path: string): Finding[] {
  const text = readText(path);
  if (text !== undefined && essence(text) === essence(policyText(project, path))) return [];
  const name = relative(".", path);
  const cause =
    text === undefined ? `${name} does not exist.` : `${name} does not have the project's current marks and options.`;
  return [{ code: CODES.stalePolicy, message: `${cause} Run: tostringer policy --out ${name}` }];
}

/** One project that has the marks and the options of all. The command serves a project without the plugin too. */
export function joinedPolicy(projects: readonly Project[]): Project {
  const all = projects.map((project) =>
    withMarks({ ...project, match: project.match === "type" ? "both" : project.match }),
  );
  const policies = distinctByJson(all.flatMap(({ callPolicy }) => callPolicy ?? []));
  const callPolicy = policies[0] && {
    secretNames: [...new Set(policies.flatMap(({ secretNames }) => secretNames))],
    formats: Object.assign({}, ...policies.map(({ formats }) => formats)),
    rules: policies.flatMap(({ rules }) => rules),
    personalData: policies.map(({ personalData }) => personalData).reduce(joinKinds),
    patterns: distinctByJson(policies.flatMap(({ patterns }) => patterns)),
    plainNames: [...new Set(policies.flatMap(({ plainNames }) => plainNames))],
  };
  const diagnostics = all.flatMap((project) => project.diagnostics);
  return { ...all[0]!, callPolicy, diagnostics, marks: new MarkIndex(all.flatMap(({ marks }) => marks!.files)) };
}

function outputPath([out, another]: readonly string[]): string {
  if (out === undefined || another !== undefined)
    throw new UsageError("Name one file to write, as in: tostringer policy --out src/log-policy.ts");
  if (!MODULE_FILE.test(out))
    throw new UsageError(`${out} is no module. End its name with .ts, .mts, .cts, .js, .mjs or .cjs.`);
  const text = readText(out);
  if (existsSync(out) && (text === undefined || (text.trim() !== "" && !isPolicyModule(text))))
    throw new UsageError(`${out} was not written by this command, and would be lost. Name another file.`);
  return resolve(out);
}

export function policy(configPaths: readonly string[], { out = [], check }: PolicyFlags): Outcome {
  const path = outputPath(out);
  const project = joinedPolicy(configPaths.map((each) => loadProject(each)));
  const { types } = project.marks!;
  const marks = types.flatMap((type) => type.marks).length;
  const data = { file: relative(".", path), types: types.length, marks };
  const faults = distinctByJson(faultsOf(project).map(toFinding));
  if (faults.length > 0) return { findings: faults, lines: [], data };
  const stale = stalePolicyFindings(project, path);
  const summary = `${plural(marks, "mark")} of ${plural(types.length, "type")}`;
  if (check && stale.length > 0) return { findings: stale, lines: [], data };
  if (stale.length === 0) return { findings: [], lines: [`${data.file} is up to date: ${summary}.`], data };
  mkdirSync(dirname(path), { recursive: true });
  editFile(path, (earlier) => policyText(project, path).replaceAll("\n", lineBreakOf(earlier)));
  return { findings: [], lines: [`Wrote ${summary} to ${data.file}. Import it once, before anything logs.`], data };
}
