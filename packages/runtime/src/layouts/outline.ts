import type { Group, Title } from "../protocol/printing.js";
import { escapeKey, quote } from "../text/escape.js";
import { andMore, NO_MEMBERS } from "./layout.js";
import { enclose } from "./line.js";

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
export function collapse(group: Group<Node>): Node {
  const flat = group.keys
    ? !group.declared && group.items.length === 0
    : group.items.every((item) => typeof item === "string");
  return flat ? enclose(group as Group<string>, ", ") : group;
}

function above(text: string, node: Group<Node> | Written): Row {
  return "lines" in node ? { text: text + node.lines, rows: undefined } : { text, rows: toRows(node) };
}

/** A node behind its label, with an object's title after the label. */
export function toRow(label: string, node: Node): Row {
  const value = typeof node === "string" ? node : node.title ? `${node.title.text}:` : "";
  const text = (label && value ? `${label} ${value}` : label + value).trimEnd();
  return typeof node === "string" ? { text, rows: undefined } : above(text, node);
}

export function toRows({ items, keys, numbers, more, declared, options }: Group<Node>): Row[] {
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
