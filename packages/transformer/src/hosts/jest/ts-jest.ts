/** ts-jest checks types, so it must be given the source as it was written, and takes our edits as it emits. */
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import type * as ts from "typescript";
import { loadProject } from "../../config/project.js";
import { readText } from "../../config/text-file.js";
import { cached } from "../../model/collections.js";
import { mayHoldMarkers } from "../../read/prefilter.js";
import { Workspace } from "../core/project/workspace.js";
import { workspaceTransformer } from "../core/workspace-transformer.js";
import type { JestCompiler } from "./jest-types.js";

const TEST_FILE = /[.-](?:test|spec)\.[cm]?tsx?$/;

const workspaces = new Map<string | undefined, Workspace>();

export function tsJestTransformer(compiler: JestCompiler): ts.TransformerFactory<ts.SourceFile> {
  const { compilerModule, parsedTsConfig, isolatedModules } = compiler.configSet;
  const configPath = parsedTsConfig.options.configFilePath as string | undefined;
  const workspace = cached(workspaces, configPath, () => new Workspace(configPath));
  return workspaceTransformer(compilerModule, workspace, () => (isolatedModules ? undefined : compiler.program));
}

function* ownFiles(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) yield* ownFiles(join(folder, entry.name));
    else yield join(folder, entry.name);
  }
}

function rulesIn(path: string): string {
  if (/^tsconfig.*\.json$/.test(basename(path))) return loadProject(path).fingerprint;
  const text = /\.(?:[cm]?tsx?|prisma)$/.test(path) ? (readText(path) ?? "") : "";
  // A file with no markers may still declare the type of a marked member, unless it is a test.
  return TEST_FILE.test(path) && !mayHoldMarkers(text) ? "" : text;
}

/**
 * All that an AST transformer can add to ts-jest's cache key is one string, for every file of every project. So it is
 * a digest of everything beneath the folder that can hold a rule.
 */
export function digestOfRules(folder: string): string {
  const hash = createHash("sha256").update(new Workspace().fingerprintAt(folder));
  for (const path of ownFiles(folder)) hash.update(rulesIn(path));
  return hash.digest("hex");
}
