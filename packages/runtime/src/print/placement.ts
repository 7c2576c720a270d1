import type { Options } from "../protocol/printing.js";
import { remember } from "../values/remember.js";
import { hideMore, widened } from "./added-masks.js";
import { nestOptions } from "./options.js";
import type { Placement, Shape } from "./shape.js";

function derive(shape: Shape, outer: Options): Placement {
  if (outer === shape.options) return { outer, options: outer, members: shape.members };
  const members = hideMore(shape.members, shape.chain, widened(shape.ownOptions, outer));
  return { outer, options: nestOptions(outer, shape.ownOptions), members };
}

const placements = /* @__PURE__ */ remember((shape: Shape) => remember((outer: Options) => derive(shape, outer)));

export function place(shape: Shape, outer: Options): Placement {
  if (shape.placement?.outer !== outer) shape.placement = placements(shape)(outer);
  return shape.placement;
}
