import { toTitle } from "../layouts/layout.js";
import type { Printer } from "../protocol/printing.js";
import { addKeyed, newGroup } from "./collections.js";
import { enter, leave } from "./nesting.js";
import { place } from "./placement.js";
import type { Shape } from "./shape.js";

/** Prints the declared members of an object, each by its rule. */
export function printObject<T>(printer: Printer<T>, owner: object, shape: Shape): T {
  const { options: outer, outermost } = printer;
  const refusal = enter(printer, owner);
  if (refusal !== undefined) return refusal;
  try {
    const { options, members } = place(shape, outer);
    printer.options = options;
    const title = shape.template ? toTitle(shape.template(printer, owner, members)) : shape.title;
    if (outermost) printer.title = title;

    const group = newGroup(printer, owner, true, title);
    group.declared = true;
    group.outermost = outermost;
    for (const member of members) {
      if (member.skip) continue;
      if (printer.room <= 0) group.more++;
      else addKeyed(printer, group, member.label ?? member.name, member, printer.slot(owner, member.name, member));
    }
    const node = printer.layout.group(group);
    return shape.dress ? shape.dress(printer, owner, members, node) : node;
  } finally {
    printer.options = outer;
    leave(printer);
  }
}
