/** What reaches a log at each call. A function that logs what it is given is a sink too, for those arguments. */
import type * as ts from "typescript";
import { forEachNode } from "../read/source.js";
import { callAt, callbackOf, calleeText, type Call } from "./calls.js";
import { remembered, typeOf, type Codebase } from "./codebase.js";
import { printerOf } from "./loggers.js";
import { inputSteps, ownerOf } from "./origins.js";
import type { Trail } from "./search.js";
import { isError, sinkSteps } from "./sinks.js";
import { step, type Step } from "./steps.js";
import { trace, type Trace } from "./trace.js";
import { idOf, printed } from "./view.js";

/** A way out to a log, and all that takes it. */
export interface Exit extends Trace {
  /** The call that writes the log. */
  sink: { node: ts.Node; name: string };
  /** The labels of the path from the call's arguments to the sink, inside the functions that it calls. */
  within: string[];
}

interface LoggedInput {
  trail: Trail;
  exit: Exit;
}

/** The labels from a step to where its search began. */
export function labelsOf(trail: Trail | undefined): string[] {
  return trail ? [...(trail.label ? [trail.label] : []), ...labelsOf(trail.next)] : [];
}

/** A function's summary: the inputs that it logs, and what it shows of each. */
const summaryOf = remembered((code, target: ts.FunctionLikeDeclaration): LoggedInput[] => {
  const summary: LoggedInput[] = [];
  forEachNode(target.body!, (node) => {
    for (const exit of exitsAt(code, node)) {
      for (const trail of exit.inputs) {
        const isSame = (known: LoggedInput): boolean =>
          known.trail.node.kind === trail.node.kind &&
          (known.trail.node === trail.node || !code.ts.isParameter(trail.node)) &&
          idOf(known.trail.view) === idOf(trail.view);
        if (ownerOf(code, trail.node) === target && !summary.some(isSame)) summary.push({ trail, exit });
      }
    }
  });
  return summary;
}, []);

function direct(code: Codebase, node: ts.Node, name: string, steps: Step[]): Exit[] {
  return [{ ...trace(code, steps), sink: { node, name }, within: [] }];
}

function throughFunction(code: Codebase, call: Call, { trail, exit }: LoggedInput): Exit {
  const { sources, inputs } = trace(code, inputSteps(code, call, trail.node, trail.view));
  // The function may be given its logger too: a plain one at another call, and ours at this one.
  const { logger, kind } = trail.view.printer;
  const isMasked = (): boolean =>
    logger !== undefined &&
    kind !== "masked" &&
    printerOf(code, "pino", logger, { call, outer: undefined }).kind === "masked";
  return {
    sources: sources.filter(({ withObject }) => !withObject || !isMasked()),
    inputs,
    sink: exit.sink,
    within: [`${calleeText(code, call)}()`, ...labelsOf(trail), ...exit.within],
  };
}

function callExits(code: Codebase, call: Call): Exit[] {
  const steps = sinkSteps(code, call);
  if (steps) return direct(code, call.node, calleeText(code, call), steps);
  return call.target ? summaryOf(code, call.target).map((input) => throughFunction(code, call, input)) : [];
}

const exitsOfCall = remembered((code, call: Call): Exit[] => {
  const callback = callbackOf(code, call);
  // A function that is written in place has its own findings.
  const isNamed = callback && !code.ts.isFunctionLike(callback.callee);
  return callExits(code, isNamed ? callback : call);
}, []);

export function exitsAt(code: Codebase, node: ts.Node): Exit[] {
  const { ts } = code;
  const call = callAt(code, node);
  if (call) return exitsOfCall(code, call);
  if (ts.isThrowStatement(node) && !isError(typeOf(code, node.expression)))
    return direct(code, node, "throw", step(node.expression, printed("inspect")));
  if (!ts.isBinaryExpression(node) || !ts.isPropertyAccessExpression(node.left)) return [];
  const setsMessage = node.left.name.text === "message" && ["=", "+="].includes(node.operatorToken.getText());
  return setsMessage && isError(typeOf(code, node.left.expression))
    ? direct(code, node, "an error's message", step(node.right, printed("text")))
    : [];
}
