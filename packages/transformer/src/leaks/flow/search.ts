/**
 * Follows a value backwards through the code. The search is breadth first, so that the nearest origins are found first.
 */
import type * as ts from "typescript";
import { addTo } from "../../model/collections.js";
import type { Codebase } from "../../read/calls/codebase.js";
import type { Step, Trail } from "../model/steps.js";
import { depthOf, isSameView } from "../model/view.js";
import { originOf } from "./steps/origins.js";

/** What a visitor wants the search to do with a value. */
export type Action = { kind: "stop" } | { kind: "continue" } | { kind: "redirect"; steps: Step[] };

/** Do not look at where the value came from. */
export const STOP: Action = { kind: "stop" };
/** Go on to where the value came from. */
export const CONTINUE: Action = { kind: "continue" };

/** Take these steps in the place of the usual ones. */
export function redirect(steps: Step[]): Action {
  return { kind: "redirect", steps };
}

export interface Visitor {
  visit(trail: Trail): Action;
  /** Gives the steps to take from a parameter or a `this` that only a caller can give a value. */
  input?(trail: Trail): Step[];
  /** Is told of a value that comes from code that cannot be read, such as a library's. */
  external?(trail: Trail): void;
}

export type Coverage = "complete" | "cut short";

/** These bound the cost of one search. */
const MAX_STEPS = 2000;
const MAX_KEYS = 8;

function stepsFrom(code: Codebase, trail: Trail, visitor: Visitor): Step[] {
  const action = visitor.visit(trail);
  if (action.kind !== "continue") return action.kind === "redirect" ? action.steps : [];
  const origin = originOf(code, trail);
  if (origin.kind === "steps") return origin.steps;
  if (origin.kind === "input") return visitor.input?.(trail) ?? [];
  visitor.external?.(trail);
  return [];
}

/** Whether a step returns to a node on its own trail, as `node = node.parent` does, with one more key each time. */
function isCycle({ node }: Step, trail: Trail | undefined): boolean {
  for (let each = trail; each; each = each.next) if (each.node === node && each.view.read?.rest.read) return true;
  return false;
}

export function search(code: Codebase, starts: readonly Step[], visitor: Visitor): Coverage {
  const seen = new Map<ts.Node, Trail[]>();
  const trails: Trail[] = [];
  let coverage: Coverage = "complete";
  const add = (step: Step, next?: Trail): void => {
    const { node, view, label } = step;
    if (view.read && view.without.includes(view.read.key)) return;
    const frame = "frame" in step ? step.frame : next?.frame;
    const visits = seen.get(node);
    if (visits?.some((visit) => visit.frame === frame && isSameView(visit.view, view))) return;
    if (visits && depthOf(view) > 2 && isCycle(step, next)) return;
    if (depthOf(view) > MAX_KEYS || trails.length >= starts.length + MAX_STEPS) return void (coverage = "cut short");
    const trail = { node, view, label, frame, next };
    addTo(seen, node, trail);
    trails.push(trail);
  };
  for (const start of starts) add(start);
  for (const trail of trails) for (const step of stepsFrom(code, trail, visitor)) add(step, trail);
  return coverage;
}
