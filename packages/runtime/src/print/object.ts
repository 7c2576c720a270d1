import { toTitle } from "../layouts/line.js";
import type { Member } from "../protocol/definition.js";
import type { Printer, Title } from "../protocol/printing.js";
import { addKeyed, newGroup } from "./collections.js";
import { printDirectly } from "./direct/attempt.js";
import { place, type Shape } from "./shape.js";
import { enter, leave } from "./slot.js";

/** The general path: each member by its rule. */
function printMembers<T>(
  printer: Printer<T>,
  owner: object,
  members: readonly Member[],
  title: Title | undefined,
  outermost: boolean,
): T {
  const group = newGroup(printer, owner, true, title);
  group.declared = true;
  group.outermost = outermost;
  for (const member of members) {
    if (member.skip) continue;
    if (printer.room <= 0) group.more++;
    else addKeyed(printer, group, member.label ?? member.name, member, printer.slot(owner, member.name, member));
  }
  return printer.layout.group(group);
}

/** Prints the declared members of an object. */
export function printObject<T>(printer: Printer<T>, owner: object, shape: Shape): T {
  const { options: outer, outermost, allowsDirect } = printer;
  const refusal = enter(printer, owner);
  if (refusal !== undefined) return refusal;
  try {
    const placement = place(shape, outer);
    const { options, members } = placement;
    printer.options = options;
    const title = shape.template ? toTitle(shape.template(printer, owner, members)) : shape.title;
    if (outermost) printer.title = title;

    const node =
      printDirectly(printer, owner, placement, title, outermost) ??
      printMembers(printer, owner, members, title, outermost);
    return shape.postprocess ? shape.postprocess(printer, owner, members, node) : node;
  } finally {
    printer.options = outer;
    printer.allowsDirect = allowsDirect;
    leave(printer);
  }
}
