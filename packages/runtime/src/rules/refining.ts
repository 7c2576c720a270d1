/** Applies two sets of rules for the inside of a value to one marked object. */
import { printObject } from "../print/object.js";
import { shapeIfMarked, type Shape } from "../print/shape.js";
import type { Nested, Rule } from "../protocol/printing.js";
import { remember } from "../values/remember.js";

type Refine = (shape: Shape) => Shape;

/** Kept outside the rules, because they may be read by another copy of the runtime, which has its own shapes. */
const refiners = /* @__PURE__ */ new WeakMap<Nested, Refine>();

/** Notes that `nested` prints a marked object by the shape that `refine` gives. */
export function refining(nested: Nested, refine: Refine): Nested {
  refiners.set(nested, refine);
  return nested;
}

/** `first` chooses how an unmarked object opens. */
export function openByBoth(first: Nested, second: Nested, entry: (key: string) => Rule): Nested {
  const [outer, inner] = [refiners.get(first), refiners.get(second)];
  const refine = outer && inner && remember((shape: Shape) => outer(inner(shape)));
  const nested: Nested = {
    entry,
    leaves: first.leaves && second.leaves && ((members) => first.leaves!(members) && second.leaves!(members)),
    open(printer, value, rule) {
      const shape = shapeIfMarked(value);
      if (shape && refine) return printObject(printer, value, refine(shape));
      return first.open?.(printer, value, rule) ?? second.open?.(printer, value, rule);
    },
  };
  return refine ? refining(nested, refine) : nested;
}
