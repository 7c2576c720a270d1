/** Runs an object's direct code, and that of its bases. */
import { NO_MEMBERS } from "../../layouts/layout.js";
import { popAncestor, pushAncestor } from "../../values/ancestors.js";
import { within, type Context } from "./context.js";
import { margin } from "./rows.js";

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
