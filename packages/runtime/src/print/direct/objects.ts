/** Runs an object's direct code and that of its bases, and gives the block layout its margins. */
import { NO_MEMBERS } from "../../layouts/line.js";
import { popAncestor, pushAncestor } from "../../values/ancestors.js";
import { within, type Context, type Setting } from "./context.js";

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
  return context.templates.map((template) => [...template.replace(LABEL, align)].join(""));
}

/** The text between the values of a block. `width` is that of the widest optional member which is present. */
export function rows(context: Context, depth: number, width = 0): readonly string[] {
  return ((context.rows[depth] ??= [])[width] ??= alignRows(context, depth, width));
}

function withBases(context: Context, owner: object, depth: number): string | undefined {
  const own = context.write(owner, context as never, depth);
  if (own === undefined || context.base === undefined) return own;
  const inherited = withBases(context.base, owner, depth);
  return inherited && own + context.separator + inherited;
}

/** The members of an object that is among the ancestors already, or `undefined` if its code declines. */
export function writeMembers(context: Context, owner: object, depth: number): string | undefined {
  const members = withBases(context, owner, depth);
  if (members === "" && context.syntax.name === "block") return margin(context, depth) + NO_MEMBERS;
  return members && within(members, context.maxText);
}

/** Enters an object and writes its members. It also declines a cycle, and an object that lies too deep. */
export function enterAndWrite(context: Context, owner: object, depth: number): string | undefined {
  if (depth > context.root.maxDepth || !pushAncestor(owner)) return undefined;
  try {
    return writeMembers(context, owner, depth);
  } finally {
    popAncestor();
  }
}

/** An object with its title and brackets. */
export function writeObject(context: Context, owner: object, depth: number): string | undefined {
  const members = enterAndWrite(context, owner, depth);
  return members === undefined ? undefined : context.open + members + context.close;
}

/** The whole text of an outermost object, or `undefined` if its code declines, reaches a limit or throws. */
export function writeOutermost(context: Context, owner: object): string | undefined {
  try {
    const text = writeObject(context, owner, 1);
    return text && within(context.syntax.outdent ? text.slice(1) : text, context.maxText);
  } catch {
    return undefined;
  }
}
