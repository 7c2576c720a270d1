/**
 * An earlier release of the runtime ignores a policy's extension, and so does a bundle that has no use for one. Where
 * such a copy has printed a class with an extension, that class puts its own text in the place of what was printed.
 */
import { printObject } from "../print/object.js";
import { reshape, shapeOf } from "../print/shape.js";
import { Walk } from "../print/walk.js";
import type { Definition, Linked, Marked, Member } from "../protocol/definition.js";
import type { Printer } from "../protocol/printing.js";
import type { Reprint } from "./hooks.js";

/** `outer` has entered the object, and has the options inside it. `members` also has the rules of what holds the object. */
function reprint<T>(outer: Printer<T>, owner: object, members: readonly Member[]): T {
  const printer = new Walk(outer.layout, outer.root);
  printer.options = outer.options;
  printer.room = outer.room;
  printer.levels = outer.levels + 1;
  printer.outermost = outer.depth === 1;
  printer.title = outer.title;
  const node = printObject(printer, owner, reshape(shapeOf(owner as Marked), members));
  outer.title = printer.title;
  return node;
}

/** Takes and gives a definition's `inherit`, which every release calls when it links the class. */
export function reprinted(inherit?: Definition["inherit"]): NonNullable<Definition["inherit"]> {
  return (chain, sample) => {
    const { members, options, dress: insteadOf }: Linked = inherit?.(chain, sample) ?? chain[0]!;
    const dress: Reprint = Object.assign(reprint.bind(undefined), { insteadOf });
    return { members, options, dress };
  };
}
