/** Steps from a function's inputs, which are its parameters, `arguments` and `this`, to what they were given. */
import type * as ts from "typescript";
import { BUILT_IN, callAt, callbackOf, type Call } from "../../read/calls/callees.js";
import { declarationOf, usesOf, type Codebase } from "../../read/calls/codebase.js";
import { wrapped } from "../../read/source.js";
import { argumentSteps, elementSteps, entering, forEachItem, step, type Frame, type Step } from "../model/steps.js";
import { printed, reading, type View } from "../model/view.js";

/** The function that a node is an input of, if it is one. */
export function ownerOf({ ts }: Codebase, node: ts.Node): ts.Node | undefined {
  if (ts.isParameter(node)) return node.parent;
  if (node.kind !== ts.SyntaxKind.ThisKeyword && !(ts.isIdentifier(node) && node.text === "arguments"))
    return undefined;
  const bindsThis = (each: ts.Node): boolean =>
    ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each));
  return ts.findAncestor(node, bindsThis);
}

/** To what a call gives for an input. */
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

/** To what a function that is written in a call is given by that call. */
function callbackSteps(
  code: Codebase,
  parameter: ts.ParameterDeclaration,
  view: View,
  frame: Frame | undefined,
): Step[] | undefined {
  const callback = wrapped(code.ts, parameter.parent);
  const call = callAt(code, callback.parent);
  if (call?.target && call.target !== parameter.parent) {
    const given = callsTo(code, call, callback).flatMap((made) => argumentSteps(code, made, parameter, view));
    return entering(code, call, frame, given);
  }
  if (call?.library !== BUILT_IN) return undefined;
  const made = callbackOf(code, call);
  if (made?.callee === parameter.parent) return argumentSteps(code, made, parameter, view);
  if (call.args[0] !== callback) return undefined;
  const index = parameter.parent.parameters.indexOf(parameter);
  if (call.name.startsWith("Array.reduce")) return index === 1 ? forEachItem(step(call.receiver, view)) : [];
  if (call.name === "Map.forEach")
    return index < 2 ? forEachItem(step(call.receiver, reading(String(1 - index), view))) : [];
  return undefined;
}

/** The argument that a name stands for, if it is a parameter of a call that the search is inside of. */
export function argumentFor(code: Codebase, name: ts.Expression, frame: Frame | undefined): ts.Expression | undefined {
  const parameter = frame && code.ts.isIdentifier(name) ? declarationOf(code, name) : undefined;
  if (!parameter || !code.ts.isParameter(parameter) || parameter.dotDotDotToken) return undefined;
  const [given, other] = boundSteps(code, parameter, printed("none"), frame) ?? [];
  return given && !other && !given.view.read ? (given.node as ts.Expression) : undefined;
}

/** Not set if the input belongs to a function that the search began in, so that only a caller can tell. */
export function boundSteps(code: Codebase, input: ts.Node, view: View, frame: Frame | undefined): Step[] | undefined {
  const owner = ownerOf(code, input);
  let open = frame;
  while (open && open.call.target !== owner) open = open.outer;
  if (open) return inputSteps(code, open.call, input, view).map((each) => ({ ...each, frame: open.outer }));
  return code.ts.isParameter(input) ? callbackSteps(code, input, view, frame) : undefined;
}
