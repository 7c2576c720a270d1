import { toTitle } from "../layouts/layout.js";
import type { Printer, Title } from "../protocol/printing.js";
import { addKeyed, newGroup } from "./collections.js";
import { enter, leave } from "./nesting.js";
import { nestOptions } from "./options.js";
import type { Shape } from "./shape.js";

function printMembers<T>(
  printer: Printer<T>,
  owner: object,
  shape: Shape,
  title: Title | undefined,
  outermost: boolean,
): T {
  const group = newGroup(printer, owner, true, title);
  group.declared = true;
  group.outermost = outermost;
  for (const member of shape.printed) {
    if (printer.room <= 0) group.more++;
    else addKeyed(printer, group, member.label ?? member.name, member, printer.slot(owner, member.name, member));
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
    if (outermost) printer.title = title;
    return printMembers(printer, owner, shape, title, outermost);
  } finally {
    printer.options = outer;
    leave(printer);
  }
}
