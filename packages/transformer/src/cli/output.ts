import { formatFinding, type Finding } from "../hosts/core/format-diagnostics.js";
import { escapeBare } from "../runtime.js";

export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

/** A command cannot start. Its message names the cause and the fix. */
export class UsageError extends Error {}

/** What a command has to say, to a person or to a program. */
export interface Outcome {
  findings: Finding[];
  lines: string[];
  data: object;
  /** Set by a command that lays out its findings itself, or has findings that do not fail it. */
  own?: { ok: boolean; text: string };
}

const COLOURS = { red: 31, green: 32, yellow: 33, bold: 1, dim: 2 };

export function paint(colour: keyof typeof COLOURS, text: string): string {
  const { stdout, env } = process;
  return stdout.isTTY && !env.NO_COLOR && env.TERM !== "dumb" ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Prints an outcome, and gives the exit code for it. */
export function show({ findings, lines, data, own }: Outcome, { json }: { json?: boolean }): number {
  const ok = own?.ok ?? findings.length === 0;
  const errors = findings.map((finding) => formatFinding(finding, paint("red", "error")));
  const summary = ok ? [] : [`Found ${plural(findings.length, "error")}.`];
  const text = own?.text ?? [...errors, ...lines, ...summary].join("\n");
  console.log(json ? JSON.stringify({ ok, ...data, diagnostics: findings }) : text);
  return ok ? EXIT.ok : EXIT.failed;
}

/** Rows of users' text, with their cells lined up. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(escapeBare));
  const widths = cells[0]?.map((_, column) => Math.max(...cells.map((row) => row[column]!.length))) ?? [];
  return cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join("  ")
      .trimEnd(),
  );
}
