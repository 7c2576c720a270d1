import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BENCH } from "./scratch.js";

const DOCS = join(BENCH, "../docs");

/** What a suite found: Markdown, and any files to go beside it. */
export interface Report {
  text: string;
  files?: Record<string, string>;
}

/** A Markdown table, padded as Prettier would: the first column to the left, the others to the right. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column]!.length)));
  const rule = widths.map((width, column) => (column > 0 ? ":".padStart(width, "-") : "-".repeat(width)));
  const pad = (cell: string, column: number): string =>
    column > 0 ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}

/** Replaces a suite's part of the performance page. */
export function publish(suite: string, { text, files = {} }: Report): void {
  const page = join(DOCS, "performance.md");
  const part = new RegExp(`(?<=<!-- ${suite} -->)[^]*(?=<!-- /${suite} -->)`);
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(part, () => `\n\n${text}\n\n`),
  );
  for (const [name, content] of Object.entries(files)) writeFileSync(join(DOCS, name), content);
}
