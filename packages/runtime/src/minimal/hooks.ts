/** The console's hook and `toJSON`, for the minimal runtime. */
import { shapeIfMarked } from "../print/shape.js";
import type { Json } from "../protocol/printing.js";
import { splitStack } from "../rules/error-text.js";
import { isError, isObject } from "../values/kinds.js";
import { printMinimal } from "./print.js";

/** The line layout, and under an error the frames of its stack. */
export function inspectMinimal(value: object): string {
  const hidesStack = shapeIfMarked(value)?.chain.some(({ hidden }) => hidden?.includes("stack"));
  return printMinimal(value, "line") + (isError(value) && !hidesStack ? splitStack(value)[1] : "");
}

export function minimalData(value: object): Json {
  const parsed = JSON.parse(printMinimal(value, "json")) as Json;
  const { title, template } = shapeIfMarked(value) ?? {};
  return (title ?? template) && isObject(parsed) ? Object.values(parsed)[0]! : parsed;
}
