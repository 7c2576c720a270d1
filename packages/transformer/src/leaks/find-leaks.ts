/** Finds the places in a file where a secret reaches a log. docs/architecture.md explains the search. */
import type * as ts from "typescript";
import { memoized, type Codebase } from "../read/calls/codebase.js";
import { forEachDescendant } from "../read/source.js";
import { BY_MARKER, BY_NAME } from "./flow/analyses.js";
import { isTestFile } from "./model/test-files.js";
import { callFinding } from "./report/call-findings.js";
import { classLeaks } from "./report/class-findings.js";
import { withoutIgnored } from "./report/ignored.js";
import type { Leak } from "./report/leak.js";
import { flowFinder, mayBeSink, type Flow } from "./sinks/summaries.js";
import { mayHaveMarkers } from "./sources/class-rules.js";

export interface FileReport {
  leaks: Leak[];
  /** The calls at which the search gave up at one of its limits. */
  cutShort: ts.Node[];
  /** The calls that log a value whose type the compiler could not work out. */
  untyped: ts.Node[];
}

const markedFlowsAt = flowFinder(BY_MARKER);
const namedFlowsAt = flowFinder(BY_NAME);

function reachesSink({ sources, isTooFar }: Flow): boolean {
  return sources.length > 0 && !isTooFar;
}

function isCutShort({ coverage, sources, isTooFar }: Flow): boolean {
  return coverage === "cut short" || (isTooFar && sources.length > 0);
}

/** A leak is an error if a marker says that the value is secret, and a type says that the call is a log. */
export const findLeaks = memoized((code: Codebase, file: ts.SourceFile): FileReport => {
  const { leaks, cutShort, untyped }: FileReport = { leaks: [], cutShort: [], untyped: [] };
  const warns = !isTestFile(code, file);
  const hasMarkers = mayHaveMarkers(code);
  if (!warns && !hasMarkers) return { leaks, cutShort, untyped };
  forEachDescendant(file, (node) => {
    if (code.ts.isClassLike(node)) leaks.push(...classLeaks(code, node));
    if (!mayBeSink(code, node)) return;
    const marked = hasMarkers ? markedFlowsAt(code, node) : [];
    const certain = marked.filter((flow) => reachesSink(flow) && !flow.sink.isGuessed);
    if (certain.length > 0) return void leaks.push(callFinding(code, node, certain, "error"));
    if (!warns) return;
    const flows = marked.some(reachesSink) ? marked : [...marked, ...namedFlowsAt(code, node)];
    if (flows.some(reachesSink)) leaks.push(callFinding(code, node, flows.filter(reachesSink), "warning"));
    else if (flows.some(isCutShort)) cutShort.push(node);
    else if (flows.some(({ hasUnknownType }) => hasUnknownType)) untyped.push(node);
  });
  leaks.sort((a, b) => a.start - b.start);
  return { leaks: withoutIgnored(code.ts, file, leaks), cutShort, untyped };
});
