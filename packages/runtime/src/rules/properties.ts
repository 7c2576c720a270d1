import { toTitle } from "../layouts/layout.js";
import { printRecord } from "../print/collections.js";
import { printObject } from "../print/object.js";
import { isMarked, shapeOf, type Shape } from "../print/shape.js";
import type { Nested, Rule } from "../protocol/printing.js";
import { className, isError, isPlain } from "../values/kinds.js";
import { remember } from "../values/remember.js";
import { overlay } from "./overlay.js";
import { refining } from "./refining.js";

function byKey(rules: ReadonlyMap<string, Rule>, deeper: Rule, direct: boolean): Nested {
  const overlaid = remember((shape: Shape) => overlay(shape, rules));
  const nested: Nested = {
    entry: (key) => rules.get(key) ?? deeper,
    open(printer, value, rule) {
      if (isMarked(value)) return printObject(printer, value, overlaid(shapeOf(value)));
      if (isPlain(value)) return undefined;
      const named = [...rules.keys()].filter((key) => key in value);
      const own = isError(value) ? ["name", "message"] : Object.keys(value);
      if (named.length === 0 && (!direct || own.length === 0)) return undefined;
      return printRecord(printer, value, rule, [...new Set([...own, ...named])], toTitle(className(value)));
    },
  };
  return refining(nested, overlaid);
}

/**
 * Rules for the properties of a value. A record of such values looks just like one of them, so the rules also
 * follow the keys that they do not name, less those that reveal.
 */
export function properties(entries: readonly (readonly [string, Rule])[]): Nested {
  const deeper: Rule = {};
  deeper.nested = byKey(new Map(entries.filter(([, rule]) => !rule.hide?.reveals)), deeper, false);
  return byKey(new Map(entries), deeper, true);
}
