/** Lays the results out as SARIF 2.1.0, which code scanning services read. */
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../../package.json";
import { LEAK_RULES } from "../../leaks/report/leak.js";
import { notesOn } from "./notes.js";
import type { LeakFinding, Results } from "./results.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
/** The folder that each path is relative to. */
const ROOT = "%SRCROOT%";

type Region = Pick<LeakFinding, "line" | "column" | "endLine" | "endColumn">;

function location(file: string, { line, column, endLine, endColumn }: Region): object {
  const uri = file.split(sep).map(encodeURIComponent).join("/");
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: ROOT }, region } };
}

/** In a SARIF message, square brackets would start a link. */
function message(text: string): object {
  return { text: text.replace(/[[\]]/g, "\\$&") };
}

function result(finding: LeakFinding): object {
  const { file, code, severity, path = [] } = finding;
  const locations = path.map((step) => ({ location: { ...location(step.file, step), message: message(step.label) } }));
  return {
    ruleId: `TS${code}`,
    level: severity,
    message: message(finding.message),
    locations: file === undefined ? [] : [location(file, finding)],
    codeFlows: path.length > 0 ? [{ threadFlows: [{ locations }] }] : undefined,
  };
}

export function sarifReport({ results, unseen }: Results): string {
  const rules = Object.entries(LEAK_RULES).map(([name, { code, severity, summary }]) => ({
    id: `TS${code}`,
    name,
    shortDescription: message(summary),
    defaultConfiguration: { level: severity },
    properties: { tags: ["security", "external/cwe/cwe-532"] },
  }));
  const notifications = notesOn(unseen).map((note) => ({ level: "note", message: message(note) }));
  const run = {
    tool: { driver: { name: "tostringer", version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(process.cwd() + sep).href } },
    columnKind: "utf16CodeUnits",
    results: results.map(({ finding }) => result(finding)),
  };
  return JSON.stringify({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, null, 2);
}
