/**
 * A class compiled for the minimal runtime may hold or extend one that needs the general path. To import that path
 * would put it in every bundle, so it is found through the global object, where a program that has it leaves it.
 */
import type { DirectLayout } from "../../protocol/definition.js";
import type { Setting } from "./context.js";

export interface GeneralPath {
  print(value: object, layout: DirectLayout): string;
  /** The text that stands behind the label of a member of an object at `depth`. */
  printPart(value: object, setting: Setting, depth: number): string;
}

const KEY: unique symbol = Symbol.for("tostringer.generalPath");

/** Gives back `carrier`. A bundler keeps this call only if the program uses what it returns. */
export function offerGeneralPath<Carrier>(path: GeneralPath, carrier: Carrier): Carrier {
  Reflect.defineProperty(globalThis, KEY, { value: path, configurable: true });
  return carrier;
}

export function generalPath(): GeneralPath | undefined {
  return (globalThis as { [KEY]?: GeneralPath })[KEY];
}
