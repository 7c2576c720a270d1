/** What reaches a log at each call. A function that logs what it is given is a sink too, for those arguments. */
import type * as ts from "typescript";
import { callAt, callbackOf, type Call } from "../../read/calls/callees.js";
import { remembered, type Codebase } from "../../read/calls/codebase.js";
import { forEachNode } from "../../read/source.js";
import { setterCallAt } from "../flow/callers.js";
import { implementationsOf } from "../flow/implementations.js";
import { inputSteps, ownerOf } from "../flow/steps/inputs.js";
import { isTested } from "../flow/steps/keys.js";
import { variableOf } from "../flow/steps/origins.js";
import { trace, type Analysis, type Trace } from "../flow/trace.js";
import type { TaintSource } from "../model/secret.js";
import { stepsOf, type Trail } from "../model/steps.js";
import { idOf, readsByName } from "../model/view.js";
import { errorStatementAt } from "./errors.js";
import { printerOf } from "./loggers.js";
import { isHiddenInText } from "./masked-text.js";
import { guessedSinkAt, sinkAt } from "./sink-calls.js";
import type { Sink } from "./sink.js";

/** One of the project's functions on the way to a sink. */
export interface Hop {
  call: Call;
  /** From the parameter that the value enters by, to the next call. */
  input: Trail;
}

/** What reaches one sink from one call. */
export interface Flow extends Trace {
  sink: Sink;
  hops: Hop[];
  /** The sum of the hops' weights. */
  distance: number;
  /** There are too many functions on the way to say that the value arrives. */
  isTooFar: boolean;
}

/** An input that a function logs. */
interface LoggedInput {
  input: Trail;
  flow: Flow;
}

/** Each function on the way may have a condition that keeps the value from going on. */
const MAX_DISTANCE = 8;
/** That is likelier where it tests the object that carries the value, as one that sorts events by kind does. */
const WEIGHT_OF_A_TEST = 4;

/** A function may be given its logger too: a plain one at another call, and ours at this one. */
function isGivenOurLogger(code: Codebase, call: Call, { view }: Trail): boolean {
  const { logger, kind } = view.printer;
  return !!logger && kind !== "masked" && printerOf(code, "pino", logger, { call, outer: undefined }).kind === "masked";
}

/** Whether a condition tests an object that a trail reads a named part of. A method is taken to test `this`. */
function testsCarrier(code: Codebase, trail: Trail): boolean {
  return stepsOf(trail).some(({ node, view }) => {
    if (!readsByName(view)) return false;
    const variable = variableOf(code, node);
    return variable ? isTested(code, variable) : node.kind === code.ts.SyntaxKind.ThisKeyword;
  });
}

/** The steps of a secret, from its source through each function to the sink. */
export function pathOf(source: TaintSource, hops: readonly Hop[]): Trail[] {
  return [source.trail, ...hops.map(({ input }) => input)].flatMap(stepsOf);
}

function withoutMasked(code: Codebase, flow: Flow): Flow {
  const isShown = (source: TaintSource): boolean => {
    const path = pathOf(source, flow.hops).map(({ node }) => node);
    return !isHiddenInText(code, source, path, flow.sink);
  };
  return { ...flow, sources: flow.sources.filter(isShown) };
}

/** Gives the function that finds the flows at a node. It keeps one summary for each function that it meets. */
export function flowFinder(analysis: Analysis): (code: Codebase, node: ts.Node) => Flow[] {
  /** A function's summary: the inputs that it logs, and what it shows of each. */
  const summaryOf = remembered((code, target: ts.FunctionLikeDeclaration): LoggedInput[] => {
    const summary = new Map<string, LoggedInput>();
    forEachNode(target.body!, (node) => {
      for (const flow of flowsAt(code, node)) {
        for (const input of flow.inputs.filter((each) => ownerOf(code, each.node) === target)) {
          const isThis = input.node.kind === code.ts.SyntaxKind.ThisKeyword;
          // A field is followed to its writes, so what it is known to hold has been reported in the function.
          if ((isThis || input.view.read) && flow.sources.length > 0) continue;
          const id = `${isThis ? "this" : input.node.pos} ${idOf(input.view)} ${!flow.sink.isMasked} ${!flow.sink.isGuessed}`;
          if (flow.distance < (summary.get(id)?.flow.distance ?? Infinity)) summary.set(id, { input, flow });
        }
      }
    });
    return [...summary.values()];
  }, []);

  function direct(code: Codebase, sink: Sink | undefined): Flow[] {
    if (!sink) return [];
    const found = trace(code, analysis, sink.node, sink.steps);
    return [withoutMasked(code, { ...found, sink, hops: [], distance: 0, isTooFar: false })];
  }

  function throughFunction(code: Codebase, call: Call, { input, flow }: LoggedInput): Flow {
    const found = trace(code, analysis, call.node, inputSteps(code, call, input.node, input.view));
    const isSuper = call.callee.kind === code.ts.SyntaxKind.SuperKeyword;
    return withoutMasked(code, {
      ...found,
      sources: found.sources.filter((each) => !each.withObject || !isGivenOurLogger(code, call, input)),
      sink: flow.sink,
      hops: [{ call, input }, ...flow.hops],
      distance: flow.distance + (isSuper ? 0 : testsCarrier(code, input) ? WEIGHT_OF_A_TEST : 1),
      isTooFar: flow.distance >= MAX_DISTANCE,
    });
  }

  function calleeFlows(code: Codebase, call: Call): Flow[] {
    if (!call.target) return direct(code, sinkAt(code, call) ?? guessedSinkAt(code, call));
    return summaryOf(code, call.target).map((logged) => throughFunction(code, call, logged));
  }

  const callFlows = remembered((code, written: Call): Flow[] => {
    const callback = callbackOf(code, written);
    // A function that is written in place has its own findings.
    const call = callback && !code.ts.isFunctionLike(callback.callee) ? callback : written;
    const sink = sinkAt(code, call);
    if (sink) return direct(code, sink);
    const callees = implementationsOf(code, call);
    return (callees.length > 0 ? callees : [call]).flatMap((each) => calleeFlows(code, each));
  }, []);

  function flowsAt(code: Codebase, node: ts.Node): Flow[] {
    const call = callAt(code, node) ?? setterCallAt(code, node);
    return call ? callFlows(code, call) : direct(code, errorStatementAt(code, node));
  }

  return flowsAt;
}
