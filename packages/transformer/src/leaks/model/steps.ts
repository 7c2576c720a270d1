/** A step from a value back to one that it was made from. */
import type * as ts from "typescript";
import { calleeText, type Call } from "../../read/calls/callees.js";
import { memoized, type Codebase } from "../../read/calls/codebase.js";
import { intoItem, ITEM, reading, type View } from "./view.js";

/** The calls that a search is inside of, innermost first. */
export interface Frame {
  call: Call;
  outer: Frame | undefined;
}

export interface Step {
  /** An expression, or the declaration of a variable, parameter or member. */
  node: ts.Node;
  view: View;
  /** Set if the step enters or leaves a call. */
  frame?: Frame;
  /** How a finding's path names the step. */
  label?: string;
}

/** A step, linked to the one that it was taken from. Following `next` leads back to the sink where the search began. */
export interface Trail extends Step {
  next: Trail | undefined;
}

/** Where a value came from. */
export type ValueOrigin =
  | { kind: "steps"; steps: Step[] }
  /** It is a parameter or a `this`, and the search did not come through a call that gives it a value. */
  | { kind: "input" }
  /** It comes from code that cannot be read. */
  | { kind: "external" };

export const INPUT: ValueOrigin = { kind: "input" };
export const EXTERNAL: ValueOrigin = { kind: "external" };

export function madeFrom(steps: Step[]): ValueOrigin {
  return { kind: "steps", steps };
}

/** The steps of a trail, in the order in which the value moves. */
export function stepsOf(start: Trail | undefined): Trail[] {
  const steps: Trail[] = [];
  for (let trail = start; trail; trail = trail.next) steps.push(trail);
  return steps;
}

export function step(node: ts.Node | undefined, view: View | undefined, label?: string): Step[] {
  return node && view ? [{ node, view, label }] : [];
}

/** Turns steps that view single values into steps that view each item of a list in the same way. */
export function forEachItem(steps: readonly Step[]): Step[] {
  return steps.map((each) => ({ ...each, view: reading(ITEM, each.view) }));
}

/** Steps to the items of an array literal, or the arguments of a call. */
export function elementSteps({ ts }: Codebase, elements: readonly ts.Expression[], view: View): Step[] {
  const spread = elements.findIndex(ts.isSpreadElement);
  return elements.flatMap((element, index) =>
    step(element, intoItem(view, spread < 0 || index < spread ? String(index) : ITEM)),
  );
}

/** Steps to what a call gives for a parameter. */
export function argumentSteps(code: Codebase, call: Call, parameter: ts.ParameterDeclaration, view: View): Step[] {
  const index = parameter.parent.parameters.filter(({ name }) => name.getText() !== "this").indexOf(parameter);
  if (call.forEach) {
    const item = parameter.dotDotDotToken ? intoItem(view, "0") : view;
    return index === 0 ? forEachItem(step(call.args[0], item)) : [];
  }
  if (parameter.dotDotDotToken) return elementSteps(code, call.args.slice(index), view);
  return elementSteps(code, call.args, reading(String(index), view));
}

const returnsOf = memoized(({ ts }, body: ts.Node) => {
  const exits: (ts.ReturnStatement | ts.YieldExpression)[] = [];
  const look = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) || ts.isYieldExpression(node)) exits.push(node);
    if (!ts.isFunctionLike(node)) node.forEachChild(look);
  };
  look(body);
  return exits;
});

/** Steps to what a function returns or yields. */
export function resultSteps(code: Codebase, { body }: ts.FunctionLikeDeclaration, view: View): Step[] {
  const { ts } = code;
  if (!body || !ts.isBlock(body)) return step(body, view);
  return returnsOf(code, body).flatMap((exit) =>
    step(exit.expression, ts.isYieldExpression(exit) && !exit.asteriskToken ? intoItem(view) : view),
  );
}

/**
 * Puts steps inside a call, by giving them a new frame. A call that is already on the stack is not entered again, which
 * ends recursion.
 */
export function entering(code: Codebase, call: Call, outer: Frame | undefined, steps: Step[]): Step[] {
  for (let open = outer; open; open = open.outer) if (open.call.node === call.node) return [];
  const isInPlace = code.ts.isFunctionLike(call.callee);
  const label = isInPlace ? undefined : calleeText(code, call) + (call.node === call.callee ? "" : "()");
  const frame = { call, outer };
  return steps.map((each) => ({ ...each, frame, label }));
}
