import { relative } from "node:path";
import type * as ts from "typescript";
import { isTestPath } from "../../model/test-paths.js";
import { memoized, type Codebase } from "../../read/calls/codebase.js";

/**
 * Whether a file is a test, whose secrets are not real ones. Only the part of its path below the project's folder is
 * looked at.
 */
export const isTestFile = memoized((code, file: ts.SourceFile): boolean =>
  isTestPath(relative(code.projectOf(file).root, file.fileName)),
);

/**
 * Whether `node` is in a test and `testedCode` is not. The arguments and mocks that a test supplies say nothing of how
 * that code runs in production.
 */
export function isTestDouble(code: Codebase, node: ts.Node, testedCode: ts.Node): boolean {
  return isTestFile(code, node.getSourceFile()) && !isTestFile(code, testedCode.getSourceFile());
}
