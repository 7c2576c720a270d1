/** What the methods of a class call if it was compiled for the minimal runtime. None of it searches or walks a value. */
import { toTitle } from "../layouts/line.js";
import { bind, createContext, syntaxOf, type Context, type Setting } from "../print/direct/context.js";
import { generalPath } from "../print/direct/general-path.js";
import { writeOutermost } from "../print/direct/objects.js";
import { DEFAULT_OPTIONS, shapeIfMarked } from "../print/shape.js";
import {
  describe,
  type BoundCode,
  type Definition,
  type DirectCode,
  type DirectLayout,
  type Marked,
  type MinimalPrinting,
} from "../protocol/definition.js";
import type { Json, Options } from "../protocol/printing.js";
import { splitStack } from "../rules/errors.js";
import { HIDDEN } from "../text/spans.js";
import { isError, isObject } from "../values/kinds.js";
import { remember } from "../values/remember.js";

export const QUOTED_STARS = `"${HIDDEN}"`;

export function outermostSetting(options: Options, layout: DirectLayout, titled: boolean): Setting {
  const { maxStringLength: maxString, maxLength: maxText } = options;
  return { syntax: syntaxOf(layout, titled), root: options, options, maxString, maxText };
}

/** For a class with no base, all of whose members its direct code prints by itself. It needs no linking. */
const byCodeAlone: MinimalPrinting = ({ title, options, members, code }) => {
  const direct = { levels: [{ code: code!, members }], title: title ? toTitle(title as string) : undefined };
  const contexts: Partial<Record<DirectLayout, Context>> = {};
  const contextFor = (layout: DirectLayout): Context =>
    createContext(direct, outermostSetting({ ...DEFAULT_OPTIONS, ...options }, layout, !!title), true)!;
  return (value, layout) => writeOutermost((contexts[layout] ??= contextFor(layout)), value);
};

/** The class of an object may be a subclass of the one whose method was called, and be compiled in another way. */
const printerOf = remember((describeClass: () => Definition) => {
  const definition = describeClass();
  return definition.code?.minimal?.(definition);
});

export function printMinimal(value: object, layout: DirectLayout): string {
  try {
    return (printerOf((value as Marked)[describe]) ?? generalPath()!.print)(value, layout) ?? QUOTED_STARS;
  } catch {
    // The method was copied to an object that has no rules, or the rules could not be linked.
    return QUOTED_STARS;
  }
}

export function minimal(code: DirectCode, printing: MinimalPrinting = byCodeAlone): BoundCode {
  return bind({ ...code, minimal: printing });
}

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
