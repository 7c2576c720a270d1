/** Lays out the rows of direct code, whose margin and padding depend on what surrounds the object. */

/** The literal parts of one template, made ready for one margin and one width of label. */
export interface Alignment {
  indent: string;
  width: number;
  /** What stands before each value, and after the last. */
  joints: string[];
  /** Each joint without its last row, for a value that is left out. */
  shortened: string[];
}

const LABEL = /\n([^\t]*)\t/g;

export function align(texts: readonly string[], indent: string, depth: number, width: number): Alignment {
  const margin = indent.repeat(depth);
  const joints = texts.map((text) => text.replace(LABEL, (_, label: string) => `\n${margin}${label.padEnd(width)} `));
  return { indent, width, joints, shortened: joints.map((joint) => joint.slice(0, joint.lastIndexOf("\n"))) };
}

export function fillRows({ joints, shortened }: Alignment, values: readonly unknown[]): string {
  let text = "";
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value === undefined) text += shortened[at];
    else text = text + joints[at] + (typeof value === "string" ? value : value ? "true" : "false");
  }
  return text + joints[values.length];
}
