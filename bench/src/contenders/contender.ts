import type { ShapeId } from "../shapes/all.js";
import type { Shape } from "../shapes/shape.js";

export type Print = (value: object) => string;

export interface Contender {
  /** Which of a shape's secrets it claims to hide. */
  hides: "all" | "some" | "none";
  /** Titled JSON is wrapped in the name of the class. Unescaped JSON is valid only while no string needs escaping. */
  writes: "json" | "titled json" | "unescaped json" | "text";
  /** It gets plain copies, which have no generated code to help it. */
  plain?: true;
  /** What an app would do once, as it starts. */
  prepare(shape: Shape, id: ShapeId): Print;
}

/** The contenders whose times give the headline ratios. */
export const OURS = { json: "tostringer, json", line: "tostringer, line", block: "tostringer, block" };
export const RIVAL = "fast-redact";
