import { layoutNamed, type LayoutName } from "../layouts/names.js";
import { printMinimal } from "../minimal/print.js";
import { print } from "../print/print.js";
import { shapeIfMarked } from "../print/shape.js";
import { isDirectLayout } from "../protocol/definition.js";

/**
 * Prints an instance of a marked class in its `layout`, or in the one given. Throws a `TypeError` for anything else.
 * @example optionsToString(new Db(), "json") // {"Db":{"host":"db.test","password":"***"}}
 */
export function optionsToString(value: object, layout?: LayoutName): string {
  const shape = shapeIfMarked(value);
  if (!shape) {
    throw new TypeError(
      "tostringer: optionsToString was given a value with no generated code. Mark its class with @OptionsToString() " +
        "and build with tspc or another tostringer host; for a plain object, use createPrinter or stringify.",
    );
  }
  // `list.map(optionsToString)` passes an index.
  const name = typeof layout === "string" ? layout : shape.layout;
  return shape.isMinimal && isDirectLayout(name) ? printMinimal(value, name) : print(value, layoutNamed(name), shape);
}
