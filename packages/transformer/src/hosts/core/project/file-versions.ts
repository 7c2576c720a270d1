import { statSync } from "node:fs";
import { resolve, sep } from "node:path";

/** A string that changes whenever one of the files does. */
export function versionOf(fileNames: readonly string[]): string {
  return fileNames
    .map((fileName) => {
      const stats = statSync(fileName, { throwIfNoEntry: false });
      return `${fileName}:${stats?.mtimeMs}:${stats?.size}`;
    })
    .join();
}

/** A path as the compiler spells it. */
export function compilerPath(fileName: string): string {
  return resolve(fileName).replaceAll(sep, "/");
}
