/** What reaches a log at each call. A function that logs what it is given is a sink too, for those arguments. */
import type * as ts from "typescript";
import { callAt, callbackOf, calleeText, type Call } from "../../read/calls/callees.js";
import { remembered, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { forEachNode } from "../../read/source.js";
import { implementationsOf } from "../flow/implementations.js";
import { inputSteps, ownerOf } from "../flow/inputs.js";
import { isTested } from "../flow/keys.js";
import { printerOf } from "./loggers.js";
import { variableOf } from "../flow/origins.js";
import { labelsOf, type Trail } from "../flow/search.js";
import { isError, makesError, sinkSteps, thrownSteps } from "./sink-calls.js";
import type { Step } from "../model/steps.js";
import { asText } from "../flow/text.js";
import { trace, type Trace } from "../flow/trace.js";
import { idOf, readsByName } from "../model/view.js";

/** A way out to a log, and all that takes it. */
export interface Exit extends Trace {
  /** What writes the log. */
  sink: { node: ts.Node; name: string };
  /** The labels of the path through the functions that lead to the sink. */
  within: string[];
  /** How much those functions leave in doubt. */
  doubt: number;
}

interface LoggedInput {
  trail: Trail;
  exit: Exit;
}

/** Each function on the way may have a condition that keeps the value from going on. */
const MAX_DOUBT = 8;
/** That is likelier where it looks at the object that carries the value, as one that sorts events by kind does. */
const DOUBT_OF_CHOICE = 4;

const ERROR = "an error's message";

/** A function's summary: the inputs that it logs, and what it shows of each. */
const summaryOf = remembered((code, target: ts.FunctionLikeDeclaration): LoggedInput[] => {
  const summary = new Map<string, LoggedInput>();
  forEachNode(target.body!, (node) => {
    for (const exit of exitsAt(code, node).filter(({ doubt }) => doubt < MAX_DOUBT)) {
      for (const trail of exit.inputs.filter((input) => ownerOf(code, input.node) === target)) {
        const isThis = trail.node.kind === code.ts.SyntaxKind.ThisKeyword;
        // A field is followed to its writes, so what it is known to hold has been reported in the function.
        if ((isThis || trail.view.read) && exit.sources.length > 0) continue;
        const id = `${isThis ? "this" : trail.node.pos} ${idOf(trail.view)}`;
        if (exit.doubt < (summary.get(id)?.exit.doubt ?? Infinity)) summary.set(id, { trail, exit });
      }
    }
  });
  return [...summary.values()];
}, []);

function direct(code: Codebase, node: ts.Node, name: string, steps: Step[]): Exit[] {
  return [{ ...trace(code, steps), sink: { node, name }, within: [], doubt: 0 }];
}

/** A function may be given its logger too: a plain one at another call, and ours at this one. */
function isGivenOurLogger(code: Codebase, call: Call, { view }: Trail): boolean {
  const { logger, kind } = view.printer;
  return !!logger && kind !== "masked" && printerOf(code, "pino", logger, { call, outer: undefined }).kind === "masked";
}

/** Whether a condition looks at an object that a trail reads a named part of. A method is taken to look at `this`. */
function looksAtCarrier(code: Codebase, trail: Trail | undefined): boolean {
  if (!trail) return false;
  const { node, view, next } = trail;
  const variable = variableOf(code, node);
  const isLookedAt = (): boolean =>
    variable ? isTested(code, variable) : node.kind === code.ts.SyntaxKind.ThisKeyword;
  return (readsByName(view) && isLookedAt()) || looksAtCarrier(code, next);
}

function throughFunction(code: Codebase, call: Call, { trail, exit }: LoggedInput): Exit {
  const { sources, inputs } = trace(code, inputSteps(code, call, trail.node, trail.view));
  const found = { inputs, sources: sources.filter((each) => !each.withObject || !isGivenOurLogger(code, call, trail)) };
  if (call.callee.kind === code.ts.SyntaxKind.SuperKeyword) return { ...exit, ...found };
  const input = code.ts.isParameter(trail.node) ? [] : [trail.node.getText()];
  const within = [`${calleeText(code, call)}()`, ...input, ...labelsOf(trail), ...exit.within];
  return { ...found, sink: exit.sink, within, doubt: exit.doubt + (looksAtCarrier(code, trail) ? DOUBT_OF_CHOICE : 1) };
}

function sinkExits(code: Codebase, call: Call): Exit[] | undefined {
  const steps = sinkSteps(code, call);
  return steps && direct(code, call.node, makesError(code, call) ? ERROR : calleeText(code, call), steps);
}

function calleeExits(code: Codebase, call: Call): Exit[] {
  if (!call.target) return sinkExits(code, call) ?? [];
  return summaryOf(code, call.target).map((input) => throughFunction(code, call, input));
}

const callExits = remembered((code, written: Call): Exit[] => {
  const callback = callbackOf(code, written);
  // A function that is written in place has its own findings.
  const call = callback && !code.ts.isFunctionLike(callback.callee) ? callback : written;
  return sinkExits(code, call) ?? implementationsOf(code, call).flatMap((each) => calleeExits(code, each));
}, []);

export function exitsAt(code: Codebase, node: ts.Node): Exit[] {
  const { ts } = code;
  const call = callAt(code, node);
  if (call) return callExits(code, call);
  if (ts.isThrowStatement(node)) return direct(code, node, "throw", thrownSteps(code, node.expression));
  if (!ts.isBinaryExpression(node) || !ts.isPropertyAccessExpression(node.left)) return [];
  const setsMessage = node.left.name.text === "message" && ["=", "+="].includes(node.operatorToken.getText());
  return setsMessage && isError(typeOf(code, node.left.expression))
    ? direct(code, node, ERROR, asText(node.right))
    : [];
}
