import type { Options } from "../protocol/printing.js";
import { remember } from "../values/remember.js";
import { hideMore, widened } from "./masking/added-masks.js";
import { nestOptions } from "./options.js";
import type { Placement, Shape } from "./shape.js";

/** Whether a caller has asked for other separators or decimals than those that are written into direct code. */
function changesPunctuation(own: Options, { separator, memberSeparator, decimals }: Options): boolean {
  return separator !== own.separator || memberSeparator !== own.memberSeparator || decimals !== own.decimals;
}

function derive(shape: Shape, outer: Options): Placement {
  const contexts = new Map();
  if (outer === shape.options) return { outer, options: outer, members: shape.members, direct: shape.direct, contexts };
  const members = hideMore(shape.members, shape.chain, widened(shape.ownOptions, outer));
  const options = nestOptions(outer, shape.ownOptions);
  const isAsCompiled = members === shape.members && !changesPunctuation(shape.options, options) && !options.forMarked;
  const direct = isAsCompiled ? shape.direct : undefined;
  return { outer, options, members, direct, contexts };
}

const placements = /* @__PURE__ */ remember((shape: Shape) => remember((outer: Options) => derive(shape, outer)));

export function place(shape: Shape, outer: Options): Placement {
  if (shape.placement?.outer !== outer) shape.placement = placements(shape)(outer);
  return shape.placement;
}
