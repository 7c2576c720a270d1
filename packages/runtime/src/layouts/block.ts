import type { Layout } from "../protocol/printing.js";
import { cut } from "../text/cut.js";
import { escapeBare, quote } from "../text/escape.js";
import { collapse, toRow, type Node, type Row } from "./outline.js";

/** Each row on a line of its own, after a line break. */
function indentRows(rows: readonly Row[] = [], margin: string, indent: string): string {
  let text = "";
  for (const row of rows) {
    text += row.text
      ? `\n${margin}${row.text}${indentRows(row.rows, margin + indent, indent)}`
      : indentRows(row.rows, margin, indent);
  }
  return text;
}

/** One member a line, with the values aligned. */
export const block: Layout<Node, string> = {
  name: "block",
  text: quote,
  word: escapeBare,
  group: collapse,
  finish: (node, _title, { indent, maxLength }) =>
    cut(typeof node === "string" ? node : indentRows([toRow("", node)], "", indent).slice(1), maxLength),
};
