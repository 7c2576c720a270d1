import { relative } from "node:path";
import type * as ts from "typescript";
import { memoized, type Codebase } from "../../read/calls/codebase.js";

const TEST_FOLDER = /^(?:tests?|specs?|e2e|cypress|fixtures|test-?utils|__\w+__)$/;
const TEST_NAME = /[.-](?:test|spec|e2e|cy|stories)\.[cm]?[jt]sx?$/;

/** The secrets of a test are made up. Only the path below the project's folder counts. */
export const isTestFile = memoized((code, file: ts.SourceFile): boolean => {
  const folders = relative(code.projectOf(file).root, file.fileName).split(/[\\/]/);
  return TEST_NAME.test(folders.pop()!) || folders.some((folder) => TEST_FOLDER.test(folder));
});

/** What a test gives to the program's own code, or puts in its place, says nothing of how that code runs. */
export function isTestDouble(code: Codebase, node: ts.Node, testedCode: ts.Node): boolean {
  return isTestFile(code, node.getSourceFile()) && !isTestFile(code, testedCode.getSourceFile());
}
