/** The margins and the padding of the block layout, which depend on what surrounds an object. */
import type { Context, Setting } from "./context.js";

const LABEL = /\n([^\t]*)\t/g;

/** What starts a row, from the line break on. */
export function margin({ root, syntax }: Setting, depth: number): string {
  return `\n${root.indent.repeat(depth - (syntax.outdent ?? 0))}`;
}

function alignRows(context: Context, depth: number, width: number): string[] {
  const start = margin(context, depth);
  const padded = Math.max(width, context.labelWidth);
  const align = (_: string, label: string): string => `${start}${label.padEnd(padded)} `;
  // Splitting a text leaves it in one piece, which is quicker to copy into each result.
  return context.rowTemplates.map((template) => [...template.replace(LABEL, align)].join(""));
}

/** The text between the values of a block. `width` is that of the widest optional member which is present. */
export function rows(context: Context, depth: number, width = 0): readonly string[] {
  return ((context.rows[depth] ??= [])[width] ??= alignRows(context, depth, width));
}
