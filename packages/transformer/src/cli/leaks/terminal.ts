/** Lays the results out for a person. */
import { formatFinding } from "../../hosts/core/format-diagnostics.js";
import { addTo } from "../../model/collections.js";
import { escapeBare } from "../../runtime.js";
import { paint, plural } from "../output.js";
import { notesOn } from "./notes.js";
import type { BaselineEntry, Report, Result } from "./results.js";

const COLOURS = { error: "red", warning: "yellow" } as const;
const MAX_WIDTH = 120;

/** The line of source, with the finding underlined. A long line is cut around the finding. */
function excerpt({ finding, sourceLine }: Result): string[] {
  const { line, column, endLine, endColumn, severity } = finding;
  if (sourceLine === undefined || !line || !column) return [];
  const from = column > MAX_WIDTH / 2 ? column - 1 : sourceLine.search(/\S/);
  const text = sourceLine.slice(from, from + MAX_WIDTH).trimEnd();
  const start = column - 1 - from;
  const end = Math.min(text.length, endLine === line ? endColumn! - 1 - from : Infinity);
  const underline = paint(COLOURS[severity], "~".repeat(Math.max(1, end - start)));
  const gutter = (label: string): string => paint("dim", `  ${label.padStart(String(line).length)} |`);
  return [`${gutter(String(line))} ${text}`, `${gutter("")} ${" ".repeat(start)}${underline}`, ""];
}

function summary({ results, files, baseline }: Report, strict: boolean): string {
  const none = baseline?.known ? "No new leaks found" : "No leaks found";
  if (results.length === 0) return `${paint("green", none)} in ${plural(files.length, "file")}.`;
  const errors = results.filter(({ finding }) => finding.severity === "error").length;
  const warnings = results.length - errors;
  const counts = [errors > 0 ? plural(errors, "error") : [], warnings > 0 ? plural(warnings, "warning") : []].flat();
  return `Found ${counts.join(" and ")}.${errors === 0 && !strict ? " Warnings fail the command only with --strict." : ""}`;
}

function headline({ finding }: Result): string {
  return formatFinding(finding, paint(COLOURS[finding.severity], finding.severity));
}

/** A finding by itself, or those that have one cause, under it. */
function groupLines(group: readonly Result[]): string[] {
  const first = group[0]!;
  const { cause } = first.finding;
  if (!cause) return [headline(first), ...excerpt(first)];
  const title = `${cause.file}(${cause.line},${cause.column}): ${plural(group.length, "finding")} have one cause: ${cause.label}.`;
  return [paint("bold", `${title} Fix or silence them here.`), ...group.map((each) => `  ${headline(each)}`), ""];
}

function fixedLine({ file, within, secrets, count }: BaselineEntry): string {
  const what = `${secrets.join(", ")} in ${within ? `${within}, in ` : ""}${file}${count > 1 ? ` (${count} times)` : ""}`;
  return `${paint("green", "Fixed:")} ${escapeBare(what)}`;
}

function baselineLines({ baseline }: Report): string[] {
  if (!baseline) return [];
  const { file, known, fixed } = baseline;
  const advice = fixed.length > 0 ? " Remove what is fixed with --update-baseline." : "";
  return [...fixed.map(fixedLine), `The baseline ${file} covers ${plural(known, "finding")} of this run.${advice}`];
}

export function terminalReport(found: Report, strict: boolean): string {
  const groups = new Map<unknown, Result[]>();
  for (const result of found.results)
    addTo(groups, result.finding.cause ? JSON.stringify(result.finding.cause) : result, result);
  const notes = notesOn(found.unseen).map((note) => `${paint("bold", "Note:")} ${note}`);
  return [...[...groups.values()].flatMap(groupLines), ...notes, ...baselineLines(found), summary(found, strict)].join(
    "\n",
  );
}
