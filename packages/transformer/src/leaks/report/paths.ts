/** The way from a secret to a log, as places and as one line of text. */
import { calleeText, expressionLabel } from "../../read/calls/callees.js";
import type { Codebase } from "../../read/calls/codebase.js";
import { escapeBare } from "../../runtime.js";
import type { TaintSource } from "../model/secret.js";
import { stepsOf, type Trail } from "../model/steps.js";
import type { Hop } from "../sinks/summaries.js";
import type { PathLocation } from "./leak.js";

/**
 * A step's label is the name that the value has one step nearer to the log, so the label is placed at that step's node.
 */
function labelled(trail: Trail): PathLocation[] {
  return stepsOf(trail).flatMap(({ label, node, next }) => (label ? { label, node: next?.node ?? node } : []));
}

function hopLocations(code: Codebase, { call, input }: Hop): PathLocation[] {
  if (call.callee.kind === code.ts.SyntaxKind.SuperKeyword) return [];
  const entered = { node: call.node, label: `${calleeText(code, call)}()` };
  const implicit = code.ts.isParameter(input.node) ? [] : [{ node: input.node, label: input.node.getText() }];
  return [entered, ...implicit, ...labelled(input)];
}

export function pathLocationsOf(
  code: Codebase,
  { trail }: TaintSource,
  hops: readonly Hop[],
  end: PathLocation,
): PathLocation[] {
  const { node } = trail;
  const start = { node, label: code.ts.isExpression(node) ? expressionLabel(code, node) : "" };
  const path: PathLocation[] = [];
  for (const each of [start, ...labelled(trail), ...hops.flatMap((hop) => hopLocations(code, hop)), end]) {
    if (each.label.startsWith(".")) path.push({ ...each, label: (path.pop()?.label ?? "") + each.label });
    else if (each.label && each.label !== path.at(-1)?.label) path.push(each);
  }
  return path.map((each) => ({ ...each, label: escapeBare(each.label) }));
}

/** The middle of a long path is left out. */
export function pathText(path: readonly PathLocation[]): string {
  const labels = path.map(({ label }) => label);
  if (labels.length > 9) labels.splice(4, labels.length - 8, "...");
  return labels.join(" -> ");
}
