/** The key of the method that returns a marked class's definition. */
export const describe: unique symbol = Symbol.for("tostringer.v1");

/** The key under which Node looks for a custom inspector. */
export const inspectHook: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/**
 * The key under which Next's edge runtime looks for a custom inspector. Its console formats what the method returns.
 */
export const edgeInspectHook: unique symbol = Symbol.for("edge-runtime.inspect.custom");
