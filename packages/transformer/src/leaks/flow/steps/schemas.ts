/** Steps through a zod schema. `transform` and `pipe` give a value a new type, which has none of the marks of the old one. */
import { callAt, type Call } from "../../../read/calls/callees.js";
import { declarationOf, initializerOrSelf, type Codebase } from "../../../read/calls/codebase.js";
import type * as ts from "typescript";
import { lastName } from "../../model/names.js";
import { entering, resultSteps, step, type Frame, type Step } from "../../model/steps.js";
import { into, reading, type View } from "../../model/view.js";

const PARSERS = ["parse", "parseAsync"];
const SAFE_PARSERS = ["safeParse", "safeParseAsync"];
/** These leave the parsed value as it is. */
const CHECKS = ["refine", "superRefine", "check", "optional", "nullable", "nullish", "readonly", "describe", "brand"];
/** The member that has the type of what a schema gives. */
const OUTPUT = "_output";

function outputSteps(code: Codebase, schema: ts.Expression, view: View, frame: Frame | undefined): Step[] {
  const call = callAt(code, initializerOrSelf(code, schema));
  if (!call?.receiver || call.library !== "zod") return [];
  const method = lastName(code, call.callee);
  const earlier = (): Step[] => outputSteps(code, call.receiver!, view, frame);
  if (method === "pipe") return [...step(call.receiver, reading(OUTPUT, view), "pipe()"), ...earlier()];
  if (CHECKS.includes(method)) return earlier();
  const change = method === "transform" && call.args[0] && initializerOrSelf(code, call.args[0]);
  const target = change && (code.ts.isFunctionLike(change) ? change : declarationOf(code, change));
  const results = target && code.ts.isFunctionLike(target) ? resultSteps(code, target as ts.ArrowFunction, view) : [];
  return entering(code, call, frame, results);
}

/** Empty unless the call parses with a schema that changes its value. */
export function parsedSteps(
  code: Codebase,
  { library, callee, receiver }: Call,
  view: View,
  frame: Frame | undefined,
): Step[] {
  if (library !== "zod" || !receiver) return [];
  const method = lastName(code, callee);
  const parsed = SAFE_PARSERS.includes(method) ? into(view, "data") : PARSERS.includes(method) && view;
  return parsed ? outputSteps(code, receiver, parsed, frame) : [];
}
