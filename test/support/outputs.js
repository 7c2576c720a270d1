import { inspect } from "node:util";
import { optionsToString, redact, stringify } from "@tostringer/runtime";

export const LAYOUTS = ["line", "block", "json", "prettyJson", "pairs", "tree"];

/** Every way to print a value that needs no generated code. */
export function looseOutputs(value, options) {
  return {
    ...Object.fromEntries(LAYOUTS.map((layout) => [`stringify ${layout}`, stringify(value, { ...options, layout })])),
    redact: JSON.stringify(redact(value, options)),
  };
}

/** Every way to print an instance of a marked class. */
export function outputs(value) {
  return {
    ...Object.fromEntries(LAYOUTS.map((layout) => [layout, optionsToString(value, layout)])),
    toString: String(value),
    inspect: inspect(value, { depth: null, maxStringLength: null }),
    ...looseOutputs(value),
  };
}

export function allText(value) {
  return Object.values(outputs(value)).join("\n");
}
