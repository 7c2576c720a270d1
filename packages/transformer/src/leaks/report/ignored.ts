/** A `tostringer-ignore` comment with a reason silences one finding. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { ignoreComments } from "../../read/calls/ignore-comments.js";
import type { Leak } from "./leak.js";

/** The leaks, which are in order, less those that a comment silences. */
export function withoutIgnored(ts: Compiler, file: ts.SourceFile, leaks: readonly Leak[]): Leak[] {
  const left = [...leaks];
  for (const { covers, hasReason } of ignoreComments(ts, file)) {
    const at = left.findIndex(covers);
    const leak = left[at];
    if (!leak) continue;
    if (hasReason) left.splice(at, 1);
    else left[at] = { ...leak, message: `${leak.message} To silence this, give the comment a reason.` };
  }
  return left;
}
