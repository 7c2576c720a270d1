/** Lays the results out as SARIF 2.1.0, with all that GitHub's code scanning requires of it. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../../package.json";
import { LEAK_RULES, type LeakRule } from "../../leaks/report/leak.js";
import { CODES } from "../../model/diagnostics.js";
import { splitWords } from "../../runtime.js";
import { notesOn } from "./notes.js";
import type { LeakFinding, Result, Results } from "./results.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
/** The folder that each path is relative to. */
const ROOT = "%SRCROOT%";

/** GitHub calls a score from 7 high, and one from 4 medium. */
const SECURITY = {
  error: { precision: "high", "security-severity": "7.5" },
  warning: { precision: "medium", "security-severity": "5.5" },
};

function silencingAdvice(code: number): string {
  return `If the value is meant to be logged, add a comment there: // tostringer-ignore TS${code}: your reason`;
}

type Region = Pick<LeakFinding, "line" | "column" | "endLine" | "endColumn">;

/** The working directory stands in if it is in no repository. */
function repositoryRoot(folder: string = process.cwd()): string {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? process.cwd() : repositoryRoot(dirname(folder));
}

function uriOf(root: string, file: string): string {
  return relative(root, file).split(sep).map(encodeURIComponent).join("/");
}

function location(root: string, file: string, { line = 1, column = 1, endLine, endColumn }: Region): object {
  const region = { startLine: line, startColumn: column, endLine: endLine ?? line, endColumn: endColumn ?? column + 1 };
  return { physicalLocation: { artifactLocation: { uri: uriOf(root, file), uriBaseId: ROOT }, region } };
}

/** In a SARIF message, square brackets would start a link. */
function message(text: string): { text: string } {
  return { text: text.replace(/[[\]]/g, "\\$&") };
}

function leakRule([name, { code, severity, summary, detail, fix }]: [string, LeakRule]): object {
  const silence = silencingAdvice(code);
  return {
    id: `TS${code}`,
    name,
    shortDescription: message(summary),
    fullDescription: message(`${summary} ${detail}`),
    help: { text: `${fix} ${silence}`, markdown: `${fix}\n\n${silence.replace(/\/\/.*/, "`$&`")}` },
    defaultConfiguration: { level: severity },
    properties: { tags: ["security", "external/cwe/cwe-532"], ...SECURITY[severity] },
  };
}

/** The rule for a mistake in a marker or in the configuration. Each such finding names its own fix. */
function mistakeRule([name, code]: [string, number]): object {
  const help = "Make the change that the message names, and run the command again.";
  return {
    id: `TS${code}`,
    name,
    shortDescription: message(`A mistake in a marker or in the set-up: ${splitWords(name).join(" ").toLowerCase()}.`),
    fullDescription: message("A marker or an option that cannot be read hides nothing, so the search may miss a leak."),
    help: { text: help, markdown: help },
    defaultConfiguration: { level: "error" },
    properties: { tags: ["correctness"], precision: "very-high", "problem.severity": "error" },
  };
}

/** A fingerprint for each result that stays the same when lines move. Results that are alike are told apart by number. */
function fingerprintsOf(root: string, results: readonly Result[]): string[] {
  const counts = new Map<string, number>();
  return results.map(({ finding: { file = ".", code, message: text }, identity }) => {
    const known = JSON.stringify([uriOf(root, file), code, identity ?? text]);
    const hash = createHash("sha256").update(known).digest("hex").slice(0, 16);
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return `${hash}:${counts.get(hash)}`;
  });
}

function result(root: string, finding: LeakFinding & { file: string }, fingerprint: string): object {
  const { file, code, severity, path = [], cause } = finding;
  const locations = path.map((step) => ({
    location: { ...location(root, step.file, step), message: message(step.label) },
  }));
  return {
    ruleId: `TS${code}`,
    level: severity,
    message: { text: message(finding.message).text + (cause ? " Other findings have [the same cause](1)." : "") },
    locations: [location(root, file, finding)],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    codeFlows: path.length > 0 ? [{ threadFlows: [{ locations }] }] : undefined,
    relatedLocations: cause && [{ id: 1, ...location(root, cause.file, cause), message: message(cause.label) }],
  };
}

/** A finding that has no place is put at the top of `configPath`, since GitHub would not show it otherwise. */
export function sarifReport({ results, unseen }: Results, configPath: string): string {
  const root = repositoryRoot();
  const ours = new Set<number>([...Object.values(CODES), ...Object.values(LEAK_RULES).map(({ code }) => code)]);
  const compilers = [...new Set(results.map(({ finding }) => finding.code))].filter((code) => !ours.has(code));
  const mistakes = [...Object.entries(CODES), ...compilers.map((code): [string, number] => ["compilerError", code])];
  const rules = [...Object.entries(LEAK_RULES).map(leakRule), ...mistakes.map(mistakeRule)];
  const fingerprints = fingerprintsOf(root, results);
  const notifications = notesOn(unseen).map((note) => ({ level: "note", message: message(note) }));
  const run = {
    tool: { driver: { name: "tostringer", version, semanticVersion: version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(root + sep).href } },
    columnKind: "utf16CodeUnits",
    results: results.map(({ finding }, at) =>
      result(root, { ...finding, file: finding.file ?? configPath }, fingerprints[at]!),
    ),
  };
  return JSON.stringify({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, null, 2);
}
