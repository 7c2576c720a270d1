/** Steps from an error that is caught to where it was thrown, since an error carries data in its members. */
import type * as ts from "typescript";
import { callAt, type Call } from "../../../read/calls/callees.js";
import { declarationOf, memoized, type Codebase } from "../../../read/calls/codebase.js";
import { unwrap } from "../../../read/source.js";
import type { Frame, Step } from "../../model/steps.js";
import { omitting, showsText, type View } from "../../model/view.js";

/** How many of the project's functions may lie between a `try` and the `throw`. */
const MAX_CALL_DEPTH = 4;

interface Exits {
  thrown: ts.Expression[];
  /** Those of the project's functions. */
  calls: Call[];
}

/** Whether what is thrown may hold more than a message, which is a sink of its own, as is a value that is no error. */
function mayCarryData(code: Codebase, written: ts.Expression): boolean {
  const { ts } = code;
  const node = unwrap(ts, written);
  if (ts.isIdentifier(node)) return !ts.isCatchClause(declarationOf(code, node)?.parent ?? node);
  const call = callAt(code, node);
  if (call && !call.target) return call.name === "Object.assign";
  return !!call && (!ts.isNewExpression(node) || call.args.some((each) => !isText(code, each)));
}

function isText({ ts }: Codebase, node: ts.Node): boolean {
  return ts.isLiteralExpression(node) || ts.isTemplateExpression(node);
}

/** How an error can leave a piece of code. */
const exitsOf = memoized((code, root: ts.Node): Exits => {
  const { ts } = code;
  const exits: Exits = { thrown: [], calls: [] };
  const look = (node: ts.Node): void => {
    const call = ts.isCallExpression(node) ? callAt(code, node) : undefined;
    const thrown = ts.isThrowStatement(node) ? node.expression : call?.name === "Promise.reject" && call.args[0];
    if (thrown && mayCarryData(code, thrown)) exits.thrown.push(thrown);
    if (call?.target) exits.calls.push(call);
    if (ts.isTryStatement(node) && node.catchClause) look(node.catchClause);
    else if (!ts.isFunctionLike(node)) node.forEachChild(look);
  };
  look(root);
  return exits;
});

export function thrownErrorSteps(code: Codebase, thrower: ts.Node, view: View, outer: Frame | undefined): Step[] {
  if (!view.read && view.printer.kind === "text") return [];
  if (view.read && ["message", "stack"].includes(view.read.key) && showsText(view.read.rest)) return [];
  const shown = omitting(["message"], view);
  const steps: Step[] = [];
  const reached = new Map([[thrower, { frame: outer, depth: 0 }]]);
  for (const [body, { frame, depth }] of reached) {
    const { thrown, calls } = exitsOf(code, body);
    steps.push(...thrown.map((node) => ({ node, view: shown, frame, label: "throw" })));
    for (const call of depth < MAX_CALL_DEPTH ? calls : [])
      if (!reached.has(call.target!.body!))
        reached.set(call.target!.body!, { frame: { call, outer: frame }, depth: depth + 1 });
  }
  return steps;
}
