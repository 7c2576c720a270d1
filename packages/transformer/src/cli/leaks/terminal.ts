/** Lays the results out for a person. */
import { formatFinding } from "../../hosts/core/format-diagnostics.js";
import { paint, plural } from "../output.js";
import { notesOn } from "./notes.js";
import type { Result, Results } from "./results.js";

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

function summary({ results, files }: Results, strict: boolean): string {
  if (results.length === 0) return `${paint("green", "No leaks found")} in ${plural(files.length, "file")}.`;
  const errors = results.filter(({ finding }) => finding.severity === "error").length;
  const warnings = results.length - errors;
  const counts = [errors > 0 ? plural(errors, "error") : [], warnings > 0 ? plural(warnings, "warning") : []].flat();
  return `Found ${counts.join(" and ")}.${errors === 0 && !strict ? " Warnings fail the command only with --strict." : ""}`;
}

export function terminalReport(found: Results, strict: boolean): string {
  const findings = found.results.flatMap((result) => {
    const { severity } = result.finding;
    return [formatFinding(result.finding, paint(COLOURS[severity], severity)), ...excerpt(result)];
  });
  const notes = notesOn(found.unseen).map((note) => `${paint("bold", "Note:")} ${note}`);
  return [...findings, ...notes, summary(found, strict)].join("\n");
}
