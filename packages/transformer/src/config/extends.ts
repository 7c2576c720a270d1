/** What an `extends` names, in a tsconfig file and in our options. */
import { createRequire } from "node:module";
import { dirname, isAbsolute, normalize, resolve } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import { classicCompiler } from "./installed.js";
import { isFile } from "./tsconfig.js";

function requiredJson(specifier: string, from: string): string | undefined {
  try {
    const found = createRequire(from).resolve(specifier);
    return found.endsWith(".json") ? found : undefined;
  } catch {
    return undefined;
  }
}

function askCompiler(ts: Compiler, specifier: string, from: string): string | undefined {
  const probe: ts.TsConfigSourceFile = ts.parseJsonText(from, JSON.stringify({ extends: specifier, files: [] }));
  ts.parseJsonSourceFileConfigFileContent(probe, { ...ts.sys, readDirectory: () => [] }, dirname(from));
  const [found] = probe.extendedSourceFiles ?? [];
  return found && resolve(found);
}

/**
 * The file that a tsconfig file extends. A compiler takes a third of a second to load, so it is asked only where a
 * package may redirect the name: through `exports`, `imports` or a `tsconfig` field.
 */
export function baseConfig(written: string, from: string, compiler?: Compiler): string | undefined {
  const specifier = written.replaceAll("\\", "/");
  if (/^\.\.?\//.test(specifier) || isAbsolute(specifier))
    return [specifier, `${specifier}.json`].map((each) => resolve(dirname(from), each)).find(isFile);
  if (!compiler) {
    const required = requiredJson(specifier, from);
    if (required?.endsWith(normalize(`/node_modules/${specifier}`))) return required;
  }
  return askCompiler(compiler ?? classicCompiler(dirname(from)), specifier, from);
}

/** The file of options that our own `extends` names: a path, or a file in a package. */
export function sharedOptions(specifier: string, from: string): string | undefined {
  const spellings = [specifier, `${specifier}.json`, `${specifier}/tsconfig.json`];
  const beside = (each: string): string => resolve(dirname(from), each);
  if (specifier.startsWith(".") || isAbsolute(specifier)) return spellings.map(beside).find(isFile);
  return spellings.map((each) => requiredJson(each, from)).find(Boolean) ?? [beside(specifier)].find(isFile);
}
