/** Starts direct code on an object that has been entered, and turns what it wrote into a layout's node. */
import { block } from "../../layouts/block.js";
import { data } from "../../layouts/data.js";
import { json } from "../../layouts/json.js";
import { line } from "../../layouts/line.js";
import { labelWidth } from "../../layouts/outline.js";
import type { Member } from "../../protocol/definition.js";
import { Directness } from "../../protocol/direct.js";
import type { Layout, Options, Printer, Title } from "../../protocol/printing.js";
import { HIDDEN } from "../../text/hidden.js";
import { readProperty } from "../promises.js";
import type { Shape } from "../shape.js";
import { labelOf, type DirectPlan, type Part } from "./plan.js";
import { PartWriter, stringCost } from "./writer.js";

/** The code for a layout, if it stands for these very rules. */
export function partFor({ direct }: Shape, members: readonly Member[], layout: Layout<unknown>): Part | undefined {
  if (direct?.members !== members) return undefined;
  if (layout === line) return direct.line;
  if (layout === json) return direct.json;
  if (layout === data) return direct.data;
  return layout === block ? direct.block : undefined;
}

/** Whether a caller has asked for other separators or decimals than those that are written into the code. */
export function isRespelt({ options: own }: Shape, { asked, separator, memberSeparator, decimals }: Options): boolean {
  if (!asked) return false;
  return separator !== own.separator || memberSeparator !== own.memberSeparator || decimals !== own.decimals;
}

function isPresent(owner: object, { name, get }: Member): boolean {
  return (get ? get(owner) : readProperty(owner, name)) !== undefined;
}

/** Takes the room for all that is literal in the code, and gives the width of a block's labels. */
export function begin(printer: Printer<unknown>, owner: object, plan: DirectPlan): number {
  printer.direct = Directness.Inside;
  printer.room -= plan.cost + plan.redacted * (HIDDEN.length + stringCost(printer));
  if (printer.layout !== block || plan.wider.length === 0) return plan.width;
  const widest = plan.wider.find((member) => isPresent(owner, member));
  return widest ? labelWidth(labelOf(widest)) : plan.width;
}

/** `undefined` if the attempt was spoilt. */
export function toNode<T>(
  { layout, room }: Printer<T>,
  written: unknown,
  title: Title | undefined,
  outermost: boolean,
): T | undefined {
  // A block with no rows says so.
  if (room <= 0 || written === "") return undefined;
  if (layout === (block as unknown)) return { title, lines: written } as T;
  return (layout === (line as unknown) && outermost && !title ? (written as string).slice(1, -1) : written) as T;
}

/** Prints by direct code, or declines with `undefined` and leaves the printer set to do without. */
export function printDirectly<T>(
  printer: Printer<T>,
  owner: object,
  shape: Shape,
  part: Part,
  outermost: boolean,
): T | undefined {
  const { room, direct } = printer;
  let node: T | undefined;
  try {
    const written = new PartWriter(printer, owner, part, begin(printer, owner, shape.direct!)).run();
    node = toNode(printer, written, shape.title, outermost);
  } catch {
    // A member threw, and the general path says which.
  }
  if (node !== undefined) return node;
  // Only the first attempt falls back, or the work would grow with the depth.
  if (direct === Directness.Inside) {
    printer.room = -Infinity;
    return printer.word("");
  }
  printer.room = room;
  printer.direct = Directness.Off;
  return undefined;
}
