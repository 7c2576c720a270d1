/** What reaches a log at each call. A function that logs what it is given is a sink too, for those arguments. */
import type * as ts from "typescript";
import { callAt, callbackOf, type Call } from "../../read/calls/callees.js";
import { memoized, type Codebase } from "../../read/calls/codebase.js";
import { forEachNode } from "../../read/source.js";
import { maskOfRead } from "../../validate/plain/queries.js";
import { setterCallAt } from "../model/callers.js";
import { implementationsOf } from "../flow/implementations.js";
import { inputSteps, ownerOf } from "../flow/steps/inputs.js";
import { isTested } from "../flow/steps/keys.js";
import { withFormat } from "../flow/steps/print-options.js";
import { variableOf } from "../flow/steps/origins.js";
import { trace, type Analysis, type Trace } from "../flow/trace.js";
import type { TaintSource } from "../model/secret.js";
import { stepsOf, type Trail } from "../model/steps.js";
import { idOf, readsByName } from "../model/view.js";
import { errorStatementAt } from "./errors.js";
import { isHarmlessOnPath } from "./harmless-paths.js";
import { printerOf } from "./loggers.js";
import { isHiddenInText } from "./masked-text.js";
import { mayBeSink } from "./possible-sinks.js";
import { ownLoggerCall } from "./own-loggers.js";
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
  /** How far the value is from the sink: one for each function on the way, and more for one that tests it. */
  distance: number;
  /** There are too many functions on the way to say that the value arrives. */
  isTooFar: boolean;
}

/** An input that a function logs. */
interface LoggedInput {
  input: Trail;
  flow: Flow;
}

/**
 * Each function on the way may have a condition that stops the value, so a flow through too many is not reported as a
 * leak.
 */
const MAX_DISTANCE = 8;
/**
 * A function that tests the object which holds the value, as one that sorts events by kind does, is likelier to stop
 * it, and counts as this many.
 */
const WEIGHT_OF_A_TEST = 4;

/**
 * Whether this call passes one of our adapters to a function that takes its logger as a parameter. Other calls may pass
 * it a plain logger.
 */
function isGivenOurLogger(code: Codebase, call: Call, { view }: Trail): boolean {
  const { logger, kind } = view.printer;
  return !!logger && kind !== "masked" && printerOf(code, "pino", logger, { call, outer: undefined }).kind === "masked";
}

/** Whether a condition tests an object that a trail reads a named part of. A method is taken to test `this`. */
function testsContainingObject(code: Codebase, trail: Trail): boolean {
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

/** The call that a flow's finding is reported at. */
export function firstCallOf({ hops: [hop], sink }: Flow): ts.Node {
  return hop?.call.node ?? sink.node;
}

const NO_FLOWS: Flow[] = [];
const NO_SOURCES: TaintSource[] = [];

/** A flow is kept for the whole search, and a list that grew by `push` has room for many more items than it holds. */
function compact(flow: Flow): Flow {
  return { ...flow, inputs: flow.inputs.slice(), sources: flow.sources.length > 0 ? flow.sources : NO_SOURCES };
}

/** Most traces find nothing, and no flow is made or kept for them. */
function foundNothing({ sources, inputs, coverage, hasUnknownType }: Trace): boolean {
  return sources.length + inputs.length === 0 && coverage === "complete" && !hasUnknownType;
}

/** Whether the runtime prints an object that was parsed from text, which has its keys again. */
function isParsedAndMasked(code: Codebase, { node, view }: Trail): boolean {
  return view.printer.kind === "masked" && callAt(code, node)?.name === "JSON.parse";
}

/** A mark that needs resemblance holds in an object of its own type, wherever the runtime is given that object. */
function isHiddenByResemblance(
  code: Codebase,
  { withObject, name, trail }: TaintSource,
  path: readonly Trail[],
): boolean {
  const { marks } = code.projectOf(trail.node.getSourceFile());
  if (!withObject || !marks?.marksOn(name.split(".").at(-1)!).length) return false;
  return (
    trail.view.printer.kind === "masked" ||
    path.some((each) => maskOfRead(code, each.node) === "copy" || isParsedAndMasked(code, each))
  );
}

/** The sources that are still shown after any masking of text on the way to the sink. */
function unmasked(code: Codebase, sources: readonly TaintSource[], hops: readonly Hop[], sink: Sink): TaintSource[] {
  return sources.filter((source) => {
    const steps = pathOf(source, hops);
    const path = steps.map(({ node }) => node);
    if (isHarmlessOnPath(code, source, path)) return false;
    return !isHiddenByResemblance(code, source, steps) && !isHiddenInText(code, source, path, sink);
  });
}

const possibleSinksIn = memoized((code, body: ts.Node): ts.Node[] => {
  const nodes: ts.Node[] = [];
  forEachNode(body, (node) => void (mayBeSink(code, node) && nodes.push(node)));
  return nodes;
});

/** `users.forEach(print)` is taken for a call of `print`. A function that is written in place has its own findings. */
const effectiveCall = memoized((code, written: Call): Call => {
  const callback = callbackOf(code, written);
  return callback && !code.ts.isFunctionLike(callback.callee) ? callback : written;
});

/** Gives the function that finds the flows at a node. It keeps one summary for each function that it meets. */
export function flowFinder(analysis: Analysis): (code: Codebase, node: ts.Node) => Flow[] {
  /** A function's summary: the inputs that it logs, and what it shows of each. */
  const summaryOf = memoized((code, target: ts.FunctionLikeDeclaration): LoggedInput[] => {
    const summary = new Map<string, LoggedInput>();
    for (const node of possibleSinksIn(code, target.body!)) {
      for (const flow of flowsAt(code, node)) {
        for (const input of flow.inputs.filter((each) => ownerOf(code, each.node) === target)) {
          const isThis = input.node.kind === code.ts.SyntaxKind.ThisKeyword;
          // The search has already followed this field to its writes, and reported what it holds inside the function.
          // Its callers would only repeat that.
          if ((isThis || input.view.read) && flow.sources.length > 0) continue;
          const id = `${isThis ? "this" : input.node.pos} ${idOf(input.view)} ${!flow.sink.isMasked} ${!flow.sink.isGuessed}`;
          if (flow.distance < (summary.get(id)?.flow.distance ?? Infinity)) summary.set(id, { input, flow });
        }
      }
    }
    return [...summary.values()];
  }, []);

  function direct(code: Codebase, sink: Sink | undefined): Flow[] {
    if (!sink) return [];
    const found = trace(code, analysis, sink.node, sink.steps);
    if (foundNothing(found)) return [];
    const { inputs, coverage, hasUnknownType } = found;
    const sources = unmasked(code, found.sources, [], sink);
    return [{ sources, inputs, coverage, hasUnknownType, sink, hops: [], distance: 0, isTooFar: false }];
  }

  function throughFunction(code: Codebase, call: Call, { input, flow }: LoggedInput): Flow[] {
    const steps = inputSteps(code, call, input.node, input.view);
    // A function that passes its rest arguments on to a logger passes the format string too.
    const isForwarded = code.ts.isParameter(input.node) && input.node.dotDotDotToken;
    const found = trace(code, analysis, call.node, isForwarded ? withFormat(code, call.args, steps) : steps);
    if (foundNothing(found)) return [];
    const { inputs, coverage, hasUnknownType } = found;
    const { sink } = flow;
    const hops = [{ call, input }, ...flow.hops];
    const given = found.sources.filter((each) => !each.withObject || !isGivenOurLogger(code, call, input));
    const sources = unmasked(code, given, hops, sink);
    const isSuper = call.callee.kind === code.ts.SyntaxKind.SuperKeyword;
    const distance = flow.distance + (isSuper ? 0 : testsContainingObject(code, input) ? WEIGHT_OF_A_TEST : 1);
    return [
      { sources, inputs, coverage, hasUnknownType, sink, hops, distance, isTooFar: flow.distance >= MAX_DISTANCE },
    ];
  }

  function calleeFlows(code: Codebase, call: Call): Flow[] {
    if (!call.target) return direct(code, sinkAt(code, call) ?? guessedSinkAt(code, call));
    const { parameters } = call.target;
    const summary = summaryOf(code, call.target);
    const isFollowed = (index: number): boolean =>
      summary.some(
        ({ input: { node } }) => node === (parameters[index] ?? parameters.at(-1)) || code.ts.isIdentifier(node),
      );
    const seen = summary.flatMap((logged) => throughFunction(code, call, logged));
    return [...seen, ...direct(code, ownLoggerCall(code, call, isFollowed))];
  }

  const callFlows = memoized((code, written: Call): Flow[] => {
    const call = effectiveCall(code, written);
    const sink = sinkAt(code, call);
    const callees = sink ? [] : implementationsOf(code, call);
    const flows = sink
      ? direct(code, sink)
      : (callees.length > 0 ? callees : [call]).flatMap((each) => calleeFlows(code, each));
    return flows.length > 0 ? flows.map(compact) : NO_FLOWS;
  }, []);

  function flowsAt(code: Codebase, node: ts.Node): Flow[] {
    const call = callAt(code, node) ?? setterCallAt(code, node);
    return call ? callFlows(code, call) : direct(code, errorStatementAt(code, node));
  }

  return flowsAt;
}
