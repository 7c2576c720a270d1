const TEST_FOLDER = /^(?:tests?|specs?|e2e|cypress|fixtures|test-?utils|__\w+__)$/;
const TEST_NAME = /[.-](?:test|spec|e2e|cy|stories)\.[cm]?[jt]sx?$/;

/** Whether a path, relative to its project, is that of a test. */
export function isTestPath(path: string): boolean {
  const folders = path.split(/[\\/]/);
  return TEST_NAME.test(folders.pop()!) || folders.some((folder) => TEST_FOLDER.test(folder));
}
