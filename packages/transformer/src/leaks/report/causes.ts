/** The places outside a call that can be to blame for a leak in it. Findings that share one are fixed or silenced there. */
import type * as ts from "typescript";
import type { Codebase } from "../../read/calls/codebase.js";
import type { TaintSource } from "../model/secret.js";
import { isInLogger } from "../sinks/own-loggers.js";
import type { Flow } from "../sinks/summaries.js";
import type { PathLocation } from "./leak.js";

/** The calls that pass a value on after it has left `node`, ending with the sink. */
export function callsAfter({ hops, sink }: Flow): ts.Node[] {
  return hops.length > 0 ? [...hops.slice(1).map(({ call }) => call.node), sink.node] : [];
}

/** Where a secret is read, if that is outside the call. A parameter is left out, since nothing is read there. */
export function readOutside({ ts }: Codebase, { trail }: TaintSource, call: ts.Node): ts.Node | undefined {
  const isInside = ts.findAncestor(trail.node, (each) => each === call);
  return isInside || ts.isParameter(trail.node) ? undefined : trail.node;
}

function isSuperCall({ ts }: Codebase, node: ts.Node): boolean {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

/** The likelier cause comes first. The code of a logger or an error class is none, since it is meant to pass all on. */
export function causesOf(code: Codebase, call: ts.Node, flow: Flow): PathLocation[] {
  const logs = callsAfter(flow).findLast((node) => !isInLogger(code, node) && !isSuperCall(code, node));
  const read = readOutside(code, flow.sources[0]!, call);
  return [
    ...(logs ? [{ node: logs, label: "this logs what its callers pass" }] : []),
    ...(read ? [{ node: read, label: "the secret is read here" }] : []),
  ];
}
