import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { readText } from "../../../config/text-file.js";

/** A string that changes whenever the file does. A tool can put back the time of its last change, but not its `ctime`. */
export function versionOfFile(fileName: string): string {
  const stats = statSync(fileName, { throwIfNoEntry: false });
  return `${fileName}:${stats?.mtimeMs}:${stats?.ctimeMs}:${stats?.size}`;
}

export function versionOf(fileNames: readonly string[]): string {
  return fileNames.map(versionOfFile).join();
}

/** A path as the compiler spells it. */
export function compilerPath(fileName: string): string {
  return resolve(fileName).replaceAll(sep, "/");
}

export function isInstalled(fileName: string): boolean {
  return /[\\/]node_modules[\\/]/.test(fileName);
}

export function digest(...parts: string[]): string {
  return createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, 24);
}

/** A number that changes with a file. One of an installed package goes by its time and size, and is not read. */
export function hashOfFile(fileName: string, read = (): string => readText(fileName) ?? "\0"): number {
  return parseInt(digest(fileName, isInstalled(fileName) ? versionOfFile(fileName) : read()).slice(0, 12), 16);
}
