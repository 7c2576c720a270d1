/**
 * TypeScript 6 made `strict` the default, and stopped loading every package in `@types`. A project that is written for an
 * earlier release keeps that release's defaults, even when the search runs with a later compiler.
 */
import { dirname, join } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { installedVersion } from "../../config/installed.js";
import { readJson, stringOf, valueAt } from "../../config/json-file.js";

const FIRST_STRICT_MAJOR = 6;

/** The range that the nearest package.json which depends on TypeScript asks for. */
function declaredVersion(folder: string): string | undefined {
  const root = readJson(join(folder, "package.json"), [])?.root;
  const range = stringOf(valueAt(root, "devDependencies", "typescript") ?? valueAt(root, "dependencies", "typescript"));
  return range ?? (dirname(folder) === folder ? undefined : declaredVersion(dirname(folder)));
}

export function withProjectsDefaults(ts: Compiler, folder: string, options: ts.CompilerOptions): ts.CompilerOptions {
  const version = installedVersion("typescript", folder) ?? declaredVersion(folder) ?? "";
  const isWrittenForStrict = Number(/\d+/.exec(version)?.[0]) >= FIRST_STRICT_MAJOR;
  if (isWrittenForStrict || parseInt(ts.version) < FIRST_STRICT_MAJOR) return options;
  return { ...options, strict: options.strict ?? false, types: options.types ?? ["*"] };
}
