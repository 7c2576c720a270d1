/**
 * Direct code is what the transformer generates for the line, block and JSON layouts: a function that checks an
 * object's members and returns them as one concatenation. It must give the same text as the members' rules would.
 */

/**
 * Gives the members without the brackets or the title around them, or `undefined` if one is not of its declared type.
 * Generated code only passes the context on. `depth` is 1 for the outermost object.
 */
export type Write = (owner: object, context: never, depth: number) => string | undefined;

export const DIRECT_LAYOUTS = ["line", "block", "json"] as const;

export type DirectLayout = (typeof DIRECT_LAYOUTS)[number];

export function isDirectLayout(name: string): name is DirectLayout {
  return name === "line" || name === "block" || name === "json";
}

export interface DirectCode extends Partial<Record<DirectLayout, Write>> {
  /** The text between the values of `block`. A line break stands before each label, and a tab after it. */
  rows?: readonly string[];
  /** The width of the widest label that always prints. */
  labelWidth?: number;
}
