/** The key of the method that returns a marked class's definition. */
export const describe: unique symbol = Symbol.for("tostringer.v1");

/** The key under which Node looks for a custom inspector. */
export const inspectHook: unique symbol = Symbol.for("nodejs.util.inspect.custom");
