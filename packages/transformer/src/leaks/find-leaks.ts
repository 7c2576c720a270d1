/** Finds the places in a file where a hidden member reaches a log around the generated code. */
import type * as ts from "typescript";
import type { Codebase } from "../read/calls/codebase.js";
import { forEachDescendant } from "../read/source.js";
import { classLeaks } from "./report/class-findings.js";
import { loggedAt, type Leak } from "./report/findings.js";
import { unsilenced } from "./report/ignored.js";
import { exitsAt } from "./sinks/summaries.js";

export function findLeaks(code: Codebase, file: ts.SourceFile): Leak[] {
  const leaks: Leak[] = [];
  forEachDescendant(file, (node) => {
    if (code.ts.isClassLike(node)) leaks.push(...classLeaks(code, node));
    const logged = loggedAt(code, node, exitsAt(code, node));
    if (logged) leaks.push(logged);
  });
  return unsilenced(
    code.ts,
    file,
    leaks.sort((a, b) => a.start - b.start),
  );
}
