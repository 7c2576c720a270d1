import { statSync } from "node:fs";

/** A string that changes whenever one of the files does. */
export function versionOf(fileNames: readonly string[]): string {
  return fileNames
    .map((fileName) => {
      const stats = statSync(fileName, { throwIfNoEntry: false });
      return `${fileName}:${stats?.mtimeMs}:${stats?.size}`;
    })
    .join();
}
