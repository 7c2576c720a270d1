/** Where the general path hands an object to its direct code. */
import { MAX_COUNTED } from "../../decide/actions.js";
import { block } from "../../layouts/block.js";
import { json } from "../../layouts/json.js";
import { bracket, line } from "../../layouts/line.js";
import type { DirectLayout } from "../../protocol/definition.js";
import type { Options, Layout, Printer, Title } from "../../protocol/printing.js";
import { place, type Placement, type Shape } from "../shape.js";
import { createContext, syntaxOf, type Context, type Syntax } from "./context.js";
import { writeMembers } from "./objects.js";

/**
 * The general path counts each value and its punctuation against `maxLength`, by a rule that errs on the high side.
 * Direct code counts nothing. Its text is taken to cost this many times its length, which is more than that count.
 */
const COST_OF_A_CHARACTER = 8;

/** A walk that still has more `room` than this cannot have cut anything because of `maxLength`. */
export function reserveOf({ maxStringLength, maxLength }: Options): number {
  return Math.min(maxStringLength, maxLength / 2, MAX_COUNTED);
}

/** The layouts that direct code can be written for. */
export const LAYOUTS: Record<string, Layout<unknown, string>> = { line, json, block };

function newContext(placement: Placement, syntax: Syntax, root: Options, outermost: boolean): Context | undefined {
  const { options, direct } = placement;
  const maxString = Math.min(options.maxStringLength, reserveOf(root));
  const maxText = (root.maxLength - reserveOf(root)) / COST_OF_A_CHARACTER;
  // Code for the minimal runtime searches no string, and the full runtime must.
  if (!direct || direct.levels[0]!.code.minimal) return undefined;
  return createContext(direct, { syntax, root, options, maxString, maxText }, outermost);
}

/** The context of an object that stands inside another value. */
export function contextAt(placement: Placement, syntax: Syntax, root: Options): Context | undefined {
  const { contexts } = placement;
  if (!contexts.has(syntax)) contexts.set(syntax, newContext(placement, syntax, root, false));
  return contexts.get(syntax);
}

function outermostContext(shape: Shape, name: DirectLayout): Context | false {
  if (shape.template || shape.postprocess) return false;
  return newContext(place(shape, shape.options), syntaxOf(name, !!shape.title), shape.options, true) ?? false;
}

/** The context of an object that is printed by itself, if it has direct code for the layout. */
export function contextOfOutermost(shape: Shape, layout: unknown): Context | false {
  const { outermost } = shape;
  if (layout === line) return (outermost.line ??= outermostContext(shape, "line"));
  if (layout === json) return (outermost.json ??= outermostContext(shape, "json"));
  return layout === block && (outermost.block ??= outermostContext(shape, "block"));
}

function tryMembers(context: Context, owner: object, depth: number): string | undefined {
  try {
    return writeMembers(context, owner, depth);
  } catch {
    // A limit is near or a member threw, and the general path deals with both.
    return undefined;
  }
}

/**
 * Prints an object that a walk has entered. If its code declines, so does this, and the walk then does without direct
 * code inside that object: to try again at each level would double the work each time.
 */
export function printDirectly<T>(
  printer: Printer<T>,
  owner: object,
  placement: Placement,
  title: Title | undefined,
  outermost: boolean,
): T | undefined {
  const name = printer.layout.name as DirectLayout;
  const context =
    printer.allowsDirect &&
    LAYOUTS[name] === printer.layout &&
    contextAt(placement, syntaxOf(name, !!printer.title), printer.root);
  if (!context) return undefined;
  const members = tryMembers(context, owner, printer.depth);
  printer.allowsDirect = members !== undefined;
  if (members === undefined) return undefined;

  printer.usedDirect = true;
  printer.room -= COST_OF_A_CHARACTER * (members.length + 2) + (title?.text.length ?? 0);
  if (name === "block") return { title, lines: members } as T;
  return (name === "line" ? bracket(members, title, outermost) : `{${members}}`) as T;
}
