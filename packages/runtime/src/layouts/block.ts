import type { Layout } from "../protocol/printing.js";
import { cut } from "../text/cut.js";
import { escapeBare, quote } from "../text/escape.js";
import { collapse, toRow, toRows, type Node, type Row } from "./outline.js";

/** Each row on a line of its own. `margin` starts with the line break. */
function indentRows(rows: readonly Row[], margin: string, indent: string): string {
  let text = "";
  for (const row of rows) {
    if (row.text) text += margin + row.text;
    if (row.rows) text += indentRows(row.rows, row.text ? margin + indent : margin, indent);
  }
  return text;
}

/** All that follows a label's separator. The node's own rows are indented `depth` times. */
export function afterLabel(node: Node, indent: string, depth: number): string {
  if (typeof node === "string") return ` ${node}`.trimEnd();
  const rows = "lines" in node ? node.lines : indentRows(toRows(node), `\n${indent.repeat(depth)}`, indent);
  return node.title ? node.title.block + rows : rows;
}

function spell(node: Node, indent: string): string {
  if (typeof node === "string") return node;
  if ("lines" in node) return node.title ? `${node.title.text}:${node.lines}` : node.lines.slice(1);
  return indentRows([toRow("", node)], "\n", indent).slice(1);
}

/** One member a line, with the values aligned. */
export const block: Layout<Node, string> = {
  name: "block",
  text: quote,
  word: escapeBare,
  group: collapse,
  finish: (node, _title, { indent, maxLength }) => cut(spell(node, indent), maxLength),
};
