/** A `tostringer-ignore` comment with a reason silences one finding, or all the findings that have their cause there. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { memoized, type Codebase } from "../../read/calls/codebase.js";
import { ignoreComments, type IgnoreComment } from "../../read/calls/ignore-comments.js";
import { spanOf } from "../../read/source.js";
import type { TaintSource } from "../model/secret.js";
import type { Flow } from "../sinks/summaries.js";
import { callsAfter, readOutside } from "./causes.js";
import { LEAK_RULES, ruleOfCall, type Leak, type Severity } from "./leak.js";

const commentsIn = memoized(({ ts }, file: ts.SourceFile) => [...ignoreComments(ts, file)]);

function isMeantFor(comment: IgnoreComment, code: number): boolean {
  return comment.code === undefined || comment.code === code;
}

/** A flow without the secrets that a comment at their cause silences. A comment that covers the call itself is the call's. */
export function withoutIgnoredCauses(code: Codebase, call: ts.Node, flow: Flow, severity: Severity): Flow {
  const isIgnored = (node: ts.Node | undefined, source: TaintSource): boolean => {
    const file = node?.getSourceFile();
    const rule = LEAK_RULES[ruleOfCall(severity, source)];
    const comments = file ? commentsIn(code, file).filter((each) => each.hasReason && isMeantFor(each, rule.code)) : [];
    return comments.some(
      ({ covers }) => covers(spanOf(node!)) && !(file === call.getSourceFile() && covers(spanOf(call))),
    );
  };
  if (flow.sources.length === 0) return flow;
  const calls = callsAfter(flow);
  const isSilenced = (source: TaintSource): boolean =>
    [...calls, readOutside(code, source, call)].some((node) => isIgnored(node, source));
  return { ...flow, sources: flow.sources.filter((source) => !isSilenced(source)) };
}

/** The leaks, which are in order, less those that a comment silences. */
export function withoutIgnored(ts: Compiler, file: ts.SourceFile, leaks: readonly Leak[]): Leak[] {
  const left = [...leaks];
  for (const comment of ignoreComments(ts, file)) {
    const at = left.findIndex((leak) => comment.covers(leak) && isMeantFor(comment, leak.code));
    const leak = left[at];
    if (!leak) continue;
    if (comment.hasReason) left.splice(at, 1);
    else left[at] = { ...leak, message: `${leak.message} To silence this, give the comment a reason.` };
  }
  return left;
}
