/** Follows a value backwards, nearest origins first. */
import type * as ts from "typescript";
import type { Codebase } from "../../read/calls/codebase.js";
import { earlier } from "./origins.js";
import type { Frame, Step } from "../model/steps.js";
import { depthOf, idOf } from "../model/view.js";

/** A step, with the one that it was taken from. */
export interface Trail extends Step {
  next: Trail | undefined;
}

export interface Visitor {
  /** Gives the steps to take in the place of the usual ones, if any. */
  visit(trail: Trail): Step[] | undefined;
  /** Is told of a parameter or a `this` that only a caller can give a value. */
  input(trail: Trail): Step[];
}

/** The labels from a step to where its search began. */
export function labelsOf(trail: Trail | undefined): string[] {
  return trail ? [...(trail.label ? [trail.label] : []), ...labelsOf(trail.next)] : [];
}

/** What lies beyond these is too far from the log to be told with confidence. */
const MAX_STEPS = 400;
const MAX_KEYS = 5;

export function search(code: Codebase, starts: readonly Step[], visitor: Visitor): void {
  const seen = new Map<ts.Node, { id: string; frame: Frame | undefined }[]>();
  const trails: Trail[] = [];
  const add = (step: Step, next?: Trail): void => {
    if (trails.length >= starts.length + MAX_STEPS) return;
    const { node, view, label } = step;
    const frame = "frame" in step ? step.frame : next?.frame;
    const id = idOf(view);
    const visits = seen.get(node) ?? seen.set(node, []).get(node)!;
    if (depthOf(view) > MAX_KEYS || visits.some((visit) => visit.id === id && visit.frame === frame)) return;
    visits.push({ id, frame });
    trails.push({ node, view, label, frame, next });
  };
  for (const start of starts) add(start);
  for (const trail of trails) {
    for (const step of visitor.visit(trail) ?? earlier(code, trail) ?? visitor.input(trail)) add(step, trail);
  }
}
