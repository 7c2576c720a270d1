import { toTitle, type Folding, type Title } from "../layouts/layout.js";
import type { Shape } from "./shape.js";
import { addKeyed, newGroup } from "./collections.js";
import { enter, leave } from "./nesting.js";
import { nestOptions } from "./options.js";
import type { Printer } from "./printer.js";
import { printSlot } from "./slot.js";

/** What a key and its punctuation take up in a copy, near enough. */
const KEY_ROOM = 16;

/** The members as straight-line code prints them, or `undefined` where it cannot. */
function fold(printer: Printer<unknown>, folding: Folding<unknown>, owner: object, shape: Shape): unknown {
  const { room } = printer;
  const parts = shape.parts!;
  let body: unknown;
  try {
    body = parts[0]!.fold(owner, printer, parts[0]!.members);
    for (let index = 1; index < parts.length && body !== undefined; index++) {
      const inherited = parts[index]!.fold(owner, printer, parts[index]!.members);
      body = inherited === undefined ? undefined : folding.join!(body, inherited);
    }
  } catch {
    // A field turned out to be an accessor that throws; the general path says which.
    body = undefined;
  }
  printer.room = typeof body === "string" ? room - body.length : printer.room - shape.printed.length * KEY_ROOM;
  if (printer.room < 0) printer.folding = false;
  else if (body !== undefined) return body;
  printer.room = room;
  return undefined;
}

function walk<T>(printer: Printer<T>, owner: object, shape: Shape, title: Title | undefined, outermost: boolean): T {
  const group = newGroup(printer, owner, true, title);
  group.declared = true;
  group.outermost = outermost;
  for (const member of shape.printed) {
    if (printer.room <= 0) group.more++;
    else addKeyed(printer, group, member.label ?? member.name, member, printSlot(printer, owner, member.name, member));
  }
  return printer.layout.group(group);
}

/** Prints the declared members of an object. */
export function printObject<T>(printer: Printer<T>, owner: object, shape: Shape): T {
  const { options: outer, outermost } = printer;
  const refusal = enter(printer, owner);
  if (refusal !== undefined) return refusal;
  try {
    if (outer !== shape.options) {
      if (shape.nested?.[0] !== outer) shape.nested = [outer, nestOptions(outer, shape.ownOptions)];
      printer.options = shape.nested[1];
    }
    const title = shape.template ? toTitle(shape.template(printer, owner, shape.members)) : shape.title;

    const { folding } = printer.layout;
    if (folding && shape.parts && printer.folding) {
      // A block's margins are folded in, so they must be the ones that the caller expects.
      const fits =
        folding.join ?? (outermost && title && shape.parts.length === 1 && outer.indent === printer.options.indent);
      const body = fits ? fold(printer, folding, owner, shape) : undefined;
      if (body !== undefined) return folding.wrap(body, title, outermost);
    }
    if (outermost) printer.title = title;
    return walk(printer, owner, shape, title, outermost);
  } finally {
    printer.options = outer;
    leave(printer);
  }
}
