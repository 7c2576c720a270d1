/** Puts the flows at one call into words. */
import { relative } from "node:path";
import type * as ts from "typescript";
import { quoted } from "../../model/diagnostics.js";
import { declarationOf, type Codebase } from "../../read/calls/codebase.js";
import { lineOf } from "../../read/source.js";
import type { Flow } from "../sinks/summaries.js";
import { adviceFor } from "./advice.js";
import { causesOf } from "./causes.js";
import { leakAt, listed, ruleOfCall, type Leak, type Severity } from "./leak.js";
import { pathLocationsOf, pathText } from "./paths.js";
import { suggestionFor } from "./suggestions.js";

/** One finding for a call, however many secrets leave in it. Each of `flows` has a source. */
export function callFinding(
  code: Codebase,
  node: ts.Node,
  flows: readonly Flow[],
  severity: Severity,
  doubt?: string,
): Leak {
  const { sink, hops, sources: first } = flows[0]!;
  const source = first[0]!;
  const sources = flows.flatMap((each) => each.sources);
  const { root } = code.projectOf(node.getSourceFile());
  const place =
    sink.node === node ? "" : ` at ${relative(root, sink.node.getSourceFile().fileName)}:${lineOf(sink.node)}`;
  const path = pathLocationsOf(code, source, hops, { node: sink.node, label: sink.name + place });
  const isError = severity === "error";
  const cause = `The log ${isError ? "would" : "may"} show ${listed(sources)}`;
  const evidence = source.evidence && `${quoted(source.name)} ${source.evidence}.`;
  const message = [`${cause}: ${pathText(path)}.`, evidence, doubt, adviceFor(source, sink)].filter(Boolean).join(" ");
  const leak = {
    ...leakAt(node, ruleOfCall(severity, source), message, sources),
    path,
    evidence,
    isInDoubt: doubt !== undefined,
    declarations: sources.flatMap(({ member, trail }) => member ?? declarationOf(code, trail.node) ?? []),
    causes: causesOf(code, node, flows[0]!),
  };
  const hasOneSource = sources.every(({ trail }) => trail.node === source.trail.node);
  return { ...leak, suggestion: sink.node === node && hasOneSource ? suggestionFor(code, node, source) : undefined };
}
