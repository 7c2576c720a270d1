/** Starts direct code on an object that has been entered, and turns what it wrote into a layout's node. */
import { block } from "../../layouts/block.js";
import { data } from "../../layouts/data.js";
import { json } from "../../layouts/json.js";
import { bracket, line } from "../../layouts/line.js";
import { labelWidth } from "../../layouts/outline.js";
import type { Member } from "../../protocol/definition.js";
import { Directness } from "../../protocol/direct.js";
import type { Layout, Printer, Title } from "../../protocol/printing.js";
import { readProperty } from "../promises.js";
import { labelOf, type DirectPlan, type Part } from "./plan.js";
import { PartWriter } from "./writer.js";

export function partFor(plan: DirectPlan, layout: Layout<unknown>): Part | undefined {
  if (layout === json) return plan.json;
  if (layout === line) return plan.line;
  if (layout === block) return plan.block;
  return layout === data ? plan.data : undefined;
}

function isPresent(owner: object, { name, get }: Member): boolean {
  return (get ? get(owner) : readProperty(owner, name)) !== undefined;
}

function widthFor(owner: object, { wider, width }: Part): number {
  const widest = wider.find((member) => isPresent(owner, member));
  return widest ? labelWidth(labelOf(widest)) : width;
}

/** Takes the room for all that is literal in the code, and gives the width of a block's labels. */
export function begin(printer: Printer<unknown>, owner: object, part: Part, title: Title | undefined): number {
  printer.direct = Directness.Inside;
  printer.room -= title === undefined ? part.cost : part.cost + title.text.length;
  return part.wider.length === 0 ? part.width : widthFor(owner, part);
}

/** `undefined` if the attempt was spoilt. */
export function toNode<T>(
  { layout, room }: Printer<T>,
  written: unknown,
  title: Title | undefined,
  outermost: boolean,
): T | undefined {
  if (room <= 0) return undefined;
  // A block with no rows says so.
  if (layout === (block as unknown)) return written ? ({ title, lines: written } as T) : undefined;
  if (layout === (line as unknown)) return bracket(written as string, title, outermost) as T;
  return (layout === (json as unknown) ? `{${written}}` : written) as T;
}

/** Prints by direct code, or declines with `undefined` and leaves the printer set to do without. */
export function printDirectly<T>(
  printer: Printer<T>,
  owner: object,
  part: Part,
  title: Title | undefined,
  outermost: boolean,
): T | undefined {
  const { room, direct } = printer;
  let node: T | undefined;
  try {
    const written = new PartWriter(printer, owner, part, begin(printer, owner, part, title)).run();
    node = toNode(printer, written, title, outermost);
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
