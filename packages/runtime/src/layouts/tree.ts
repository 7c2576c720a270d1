import type { Layout } from "../protocol/printing.js";
import { cut } from "../text/cut.js";
import { escapeBare, quote } from "../text/escape.js";
import { collapse, toRow, type Node, type Row } from "./outline.js";

function branches(rows: readonly Row[] = [], trunk: string): string {
  let text = "";
  for (const [index, row] of rows.entries()) {
    const last = index === rows.length - 1;
    text += `\n${trunk}${last ? "└─" : "├─"}${row.text && " "}${row.text}`;
    text += branches(row.rows, trunk + (last ? "   " : "│  "));
  }
  return text;
}

/** The block's content under box-drawing branches. */
export const tree: Layout<Node, string> = {
  name: "tree",
  text: quote,
  word: escapeBare,
  group: collapse,
  finish(node, _title, { maxLength }) {
    const { text, rows } = toRow("", node);
    return cut((text + branches(rows, "")).trimStart(), maxLength);
  },
};
