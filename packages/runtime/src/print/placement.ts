import type { Member } from "../protocol/definition.js";
import type { Options } from "../protocol/printing.js";
import { remember } from "../values/remember.js";
import { hideMore, widened } from "./added-masks.js";
import { nestOptions } from "./options.js";
import type { Shape } from "./shape.js";

/** A shape under the options of what encloses it. */
export interface Placement {
  outer: Options;
  /** The options inside the object. */
  options: Options;
  members: readonly Member[];
}

function derive(shape: Shape, outer: Options): Placement {
  if (outer === shape.options) return { outer, options: outer, members: shape.members };
  const members = hideMore(shape.members, shape.chain, widened(shape.ownOptions, outer));
  return { outer, options: nestOptions(outer, shape.ownOptions), members };
}

const placements = /* @__PURE__ */ remember((shape: Shape) => remember((outer: Options) => derive(shape, outer)));

export function place(shape: Shape, outer: Options): Placement {
  return placements(shape)(outer);
}
