/** The layouts that give each member a row: block and tree. */
import type { Group, Layout, Title } from "../protocol/printing.js";
import { cut } from "../text/code-points.js";
import { escapeBare, escapeKey, quote } from "../text/escape.js";
import { andMore, enclose, NO_MEMBERS } from "./line.js";

/** A value as the layouts that need to see its whole shape first keep it. */
export type Node = string | Group<Node> | Written;

/** An object whose rows direct code has written and indented already, each after a line break. */
export interface Written {
  title: Title | undefined;
  lines: string;
}

/** A line of the block or tree layout, and the lines beneath it. */
export interface Row {
  text: string;
  rows?: Row[];
}

/** One very long key must not push every other value off the screen. */
const MAX_LABEL_WIDTH = 60;

/** How wide a key asks the labels to be. */
export function labelWidth(key: string | undefined): number {
  const width = key === undefined ? 0 : escapeKey(key).length;
  return width <= MAX_LABEL_WIDTH ? width : 0;
}

/** The start of each member's line, up to and including the separator. */
export function alignLabels(keys: readonly (string | undefined)[], separator: string): string[] {
  const width = keys.reduce((widest: number, key) => Math.max(widest, labelWidth(key)), 0);
  return keys.map((key) => (key === undefined ? "" : `${escapeKey(key).padEnd(width)} ${separator}`));
}

/** Lists of scalars, and empty records, stay on their line. */
function collapse(group: Group<Node>): Node {
  const flat = group.keys
    ? !group.declared && group.items.length === 0
    : group.items.every((item) => typeof item === "string");
  return flat ? enclose(group as Group<string>, ", ") : group;
}

function above(text: string, node: Group<Node> | Written): Row {
  return "lines" in node ? { text: text + node.lines, rows: undefined } : { text, rows: toRows(node) };
}

/** A node behind its label, with an object's title after the label. */
function toRow(label: string, node: Node): Row {
  const value = typeof node === "string" ? node : node.title ? `${node.title.text}:` : "";
  const text = (label && value ? `${label} ${value}` : label + value).trimEnd();
  return typeof node === "string" ? { text, rows: undefined } : above(text, node);
}

function toRows({ items, keys, numbers, more, declared, options }: Group<Node>): Row[] {
  let rows: Row[];
  if (keys && (declared || items.some((item) => typeof item === "string" || !item.title))) {
    rows = alignLabels(keys, options.separator).map((label, index) => toRow(label, items[index]!));
  } else {
    rows = items.map((item, index) => {
      const label = `[${keys ? (numbers?.[index] ?? quote(keys[index]!)) : index}]:`;
      return typeof item === "string" ? toRow(label, item) : above((item.title?.text ?? "") + label, item);
    });
    rows.unshift({ text: `Count: ${items.length + more}` });
  }
  if (more > 0) rows.push({ text: andMore(more) });
  return rows.length > 0 ? rows : [{ text: NO_MEMBERS }];
}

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
