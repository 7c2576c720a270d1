/** Finds the places in a file where a secret reaches a log. docs/architecture.md explains the search. */
import type * as ts from "typescript";
import { memoized, type Codebase } from "../read/calls/codebase.js";
import { forEachDescendant } from "../read/source.js";
import { BY_ANY_NAME, BY_MARKER, BY_NAME } from "./flow/analyses.js";
import { isTestFile } from "./model/test-files.js";
import { callFinding } from "./report/call-findings.js";
import { classLeaks } from "./report/class-findings.js";
import { doubtAbout, withoutDoubtful } from "./report/doubts.js";
import { withoutIgnored, withoutIgnoredCauses } from "./report/ignored.js";
import type { Leak } from "./report/leak.js";
import { mayBeSink } from "./sinks/possible-sinks.js";
import { flowFinder, type Flow } from "./sinks/summaries.js";
import { mayHaveMarkers } from "./sources/class-rules.js";

export interface FileReport {
  leaks: Leak[];
  /** The calls at which the search gave up at one of its limits. */
  cutShort: ts.Node[];
  /** The calls that log a value whose type the compiler could not work out. */
  untyped: ts.Node[];
  /** The calls and classes at which the search itself failed. */
  faults: { node: ts.Node; reason: string }[];
}

const markedFlowsAt = flowFinder(BY_MARKER);
const namedFlowsAt = flowFinder(BY_NAME);
const weakFlowsAt = flowFinder(BY_ANY_NAME);

function reachesSink({ sources, isTooFar }: Flow): boolean {
  return sources.length > 0 && !isTooFar;
}

function isCutShort({ coverage, sources, isTooFar }: Flow): boolean {
  return coverage === "cut short" || (isTooFar && sources.length > 0);
}

/** A leak is an error if a marker says that the value is secret, and a type says that the call is a log. */
function searchCall(code: Codebase, node: ts.Node, showsAll: boolean, report: FileReport): void {
  const flowsBy = (flowsAt: typeof namedFlowsAt): Flow[] =>
    flowsAt(code, node).map((flow) => {
      const isError = flowsAt === markedFlowsAt && !flow.sink.isGuessed;
      return withoutIgnoredCauses(code, node, flow, isError ? "error" : "warning");
    });
  const marked = mayHaveMarkers(code) ? flowsBy(markedFlowsAt) : [];
  const certain = marked.filter((flow) => reachesSink(flow) && !flow.sink.isGuessed);
  if (certain.length > 0) return void report.leaks.push(callFinding(code, node, certain, "error"));
  if (isTestFile(code, node.getSourceFile())) return;
  const flows = marked.some(reachesSink) ? marked : [...marked, ...flowsBy(namedFlowsAt)];
  const likely = flows.filter(reachesSink).flatMap((flow) => withoutDoubtful(code, flow));
  if (likely.length > 0) return void report.leaks.push(callFinding(code, node, likely, "warning"));
  if (showsAll && !flows.some(reachesSink)) flows.push(...flowsBy(weakFlowsAt));
  const doubtful = flows.filter(reachesSink);
  const [first] = doubtful;
  if (first) {
    if (showsAll)
      report.leaks.push(callFinding(code, node, doubtful, "warning", doubtAbout(code, first.sources[0]!, first)));
  } else if (flows.some(isCutShort)) report.cutShort.push(node);
  else if (flows.some(({ hasUnknownType }) => hasUnknownType)) report.untyped.push(node);
}

function searchFile(code: Codebase, file: ts.SourceFile, showsAll: boolean): FileReport {
  const report: FileReport = { leaks: [], cutShort: [], untyped: [], faults: [] };
  if (isTestFile(code, file) && !mayHaveMarkers(code)) return report;
  forEachDescendant(file, (node) => {
    try {
      if (code.ts.isClassLike(node)) report.leaks.push(...classLeaks(code, node));
      else if (mayBeSink(code, node)) searchCall(code, node, showsAll, report);
    } catch (error) {
      // One call that cannot be followed must not cost the findings in all the others.
      report.faults.push({ node, reason: String(error) });
    }
  });
  report.leaks.sort((a, b) => a.start - b.start);
  return { ...report, leaks: withoutIgnored(code.ts, file, report.leaks) };
}

export const findLeaks = memoized((code, file: ts.SourceFile) => searchFile(code, file, false));

/** Also gives the findings that are in doubt. */
export function findAllLeaks(code: Codebase, file: ts.SourceFile): FileReport {
  return searchFile(code, file, true);
}
