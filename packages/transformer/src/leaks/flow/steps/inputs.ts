/** Steps from a function's inputs, which are its parameters, `arguments` and `this`, to what they were given. */
import type * as ts from "typescript";
import { BUILT_IN, callAt, callbackOf, type Call } from "../../../read/calls/callees.js";
import { declarationOf, usesOf, type Codebase } from "../../../read/calls/codebase.js";
import { withWrappers } from "../../../read/source.js";
import {
  argumentSteps,
  elementSteps,
  entering,
  forEachItem,
  INPUT,
  madeFrom,
  step,
  type Frame,
  type Step,
  type ValueOrigin,
} from "../../model/steps.js";
import { ERROR_ONLY, printed, reading, type View } from "../../model/view.js";
import { commandErrorSteps, runsCommand } from "./command-errors.js";
import { decoratedParameterSteps } from "./decorators.js";
import { thrownErrorSteps } from "./thrown-errors.js";

/** Steps from an error that is caught around `thrower`. */
export function caughtSteps(code: Codebase, thrower: ts.Node, view: View, frame: Frame | undefined): Step[] {
  if (view.without.includes(ERROR_ONLY)) return [];
  return [...commandErrorSteps(code, thrower, view, frame), ...thrownErrorSteps(code, thrower, view, frame)];
}

/** The function that a node is an input of, if it is one. */
export function ownerOf({ ts }: Codebase, node: ts.Node): ts.Node | undefined {
  if (ts.isParameter(node)) return node.parent;
  if (node.kind !== ts.SyntaxKind.ThisKeyword && !(ts.isIdentifier(node) && node.text === "arguments"))
    return undefined;
  const bindsThis = (each: ts.Node): boolean =>
    ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each));
  return ts.findAncestor(node, bindsThis);
}

/** Steps to what a call gives for an input. */
export function inputSteps(code: Codebase, call: Call, input: ts.Node, view: View): Step[] {
  if (code.ts.isParameter(input)) return argumentSteps(code, call, input, view);
  return code.ts.isIdentifier(input) ? elementSteps(code, call.args, view) : step(call.receiver, view);
}

/** The calls that a function of the project makes to one of its arguments. */
function callsTo(code: Codebase, { target, args }: Call, argument: ts.Node): Call[] {
  const parameter = target?.parameters[args.indexOf(argument as ts.Expression)];
  const calls = (parameter ? usesOf(code, parameter) : []).map((use) => [use, callAt(code, use.parent)] as const);
  return calls.flatMap(([use, call]) => (call?.callee === use ? call : []));
}

/** What a function that is written in a call is given by that call. */
function callbackOrigin(
  code: Codebase,
  parameter: ts.ParameterDeclaration,
  view: View,
  frame: Frame | undefined,
): ValueOrigin {
  const callback = withWrappers(code.ts, parameter.parent);
  const call = callAt(code, callback.parent);
  if (!call) return INPUT;
  if (call.target && call.target !== parameter.parent) {
    const given = callsTo(code, call, callback).flatMap((made) => argumentSteps(code, made, parameter, view));
    return given.length > 0 ? madeFrom(entering(code, call, frame, given)) : INPUT;
  }
  const index = parameter.parent.parameters.indexOf(parameter);
  if (index === 0 && runsCommand(code, call)) return madeFrom(commandErrorSteps(code, call.node, view, frame));
  if (call.library !== BUILT_IN) return INPUT;
  const made = callbackOf(code, call);
  if (made?.callee === parameter.parent) return madeFrom(argumentSteps(code, made, parameter, view));
  if (call.args[0] !== callback) return INPUT;
  if (call.name === "Promise.catch") return madeFrom(caughtSteps(code, call.receiver!, view, frame));
  if (call.name.startsWith("Array.reduce")) return madeFrom(index === 1 ? forEachItem(step(call.receiver, view)) : []);
  if (call.name === "Map.forEach")
    return madeFrom(index < 2 ? forEachItem(step(call.receiver, reading(String(1 - index), view))) : []);
  return INPUT;
}

/** The argument that a name stands for, if it is a parameter of a call that the search is inside of. */
export function argumentFor(code: Codebase, name: ts.Expression, frame: Frame | undefined): ts.Expression | undefined {
  const parameter = frame && code.ts.isIdentifier(name) ? declarationOf(code, name) : undefined;
  if (!parameter || !code.ts.isParameter(parameter) || parameter.dotDotDotToken) return undefined;
  const origin = inputOrigin(code, parameter, printed("none"), frame);
  const [given, other] = origin.kind === "steps" ? origin.steps : [];
  return given && !other && !given.view.read ? (given.node as ts.Expression) : undefined;
}

/** What an input was given by the call that the search came through, if there is one. */
export function inputOrigin(code: Codebase, input: ts.Node, view: View, frame: Frame | undefined): ValueOrigin {
  const owner = ownerOf(code, input);
  let open = frame;
  while (open && open.call.target !== owner) open = open.outer;
  if (open) return madeFrom(inputSteps(code, open.call, input, view).map((each) => ({ ...each, frame: open.outer })));
  const decorated = decoratedParameterSteps(code, input, owner, view);
  if (decorated.length > 0) return madeFrom(decorated);
  return code.ts.isParameter(input) ? callbackOrigin(code, input, view, frame) : INPUT;
}
