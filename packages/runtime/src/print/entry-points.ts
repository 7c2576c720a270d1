/** What the methods of a class call if it was compiled for the full runtime. */
import { block } from "../layouts/block.js";
import { json } from "../layouts/json.js";
import { line } from "../layouts/line.js";
import type { BoundCode } from "../protocol/definition.js";
import type { DirectCode } from "../protocol/direct.js";
import { NO_RULE, type Layout } from "../protocol/printing.js";
import { offerGeneralPath, type GeneralPath } from "./direct/general-path.js";
import { bind } from "./direct/levels.js";
import { embedded, walkAt } from "./direct/values.js";
import { print as printMarked } from "./print.js";

const LAYOUTS: Record<string, Layout<unknown, string>> = { line, json, block };

const GENERAL_PATH: GeneralPath = {
  print: (value, layout) => printMarked(value, LAYOUTS[layout]!),
  printPart: (value, setting, depth) =>
    embedded(walkAt(LAYOUTS[setting.syntax.name]!, setting, depth).slot([value], 0, NO_RULE), setting, depth),
};

/** Every such class uses this, so a bundle has the general path on offer exactly if it has one of them. */
export const print: typeof printMarked = offerGeneralPath(GENERAL_PATH, printMarked);

export function direct(code: DirectCode): BoundCode {
  return bind(code);
}

/** The writer that an earlier release's output asks for. It never is ready, so the class prints by its rules. */
export function open(owner: object, _build: string, layout: Layout<unknown>, outer?: { handed?: boolean }): object {
  // A copy of that release's runtime passes its own writer, to have the object as a part of another.
  return outer?.handed === true ? outer : { ready: false, fallBack: () => print(owner, layout) };
}
