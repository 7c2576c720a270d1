import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { itemsOf, plainJson } from "../config/json-file.js";
import { decode, encodeLike } from "../config/text-file.js";
import { findPlugins, type PluginList } from "../config/plugins.js";
import { PLUGIN_NAME } from "../config/tsconfig.js";
import { classicCompiler, parseConfig } from "../hosts/core/classic-compiler.js";
import { toFinding } from "../hosts/core/format-diagnostics.js";
import type { Diagnostic } from "../model/diagnostics.js";
import { append } from "./json-edits.js";
import { nextSteps } from "./next-steps.js";
import { UsageError, type Outcome } from "./output.js";
import { isSolution } from "./projects.js";

const ENTRY = `{ "transform": "${PLUGIN_NAME}" }`;

function withEntry(configPath: string, text: string, inForce: PluginList | undefined): string {
  // A list of plugins replaces the one that it would inherit, so that one is carried over.
  const inherited = itemsOf(inForce?.list).map((entry) => JSON.stringify(plainJson(entry)));
  const list = `"plugins": [${[ENTRY, ...inherited].join(", ")}]`;
  const root = parseTree(text, [], { allowTrailingComma: true });
  if (!root) return `${text}{ "compilerOptions": { ${list} } }\n`;

  const options = findNodeAtLocation(root, ["compilerOptions"]);
  const plugins = findNodeAtLocation(root, ["compilerOptions", "plugins"]);
  const [container, type, item] = plugins
    ? [plugins, "array", ENTRY]
    : options
      ? [options, "object", list]
      : [root, "object", `"compilerOptions": { ${list} }`];
  if (container.type !== type)
    throw new UsageError(
      `${relative(".", configPath)} is not shaped like a tsconfig file. Add ${ENTRY} to compilerOptions.plugins yourself.`,
    );
  return append(text, container, item);
}

/** An incremental build would take its earlier, unprotected output for up to date. */
function forgetEarlierBuild(configPath: string): void {
  const ts = classicCompiler(dirname(configPath));
  const buildInfo = ts.getTsBuildInfoEmitOutputFilePath({ ...parseConfig(ts, configPath).options, incremental: true });
  if (buildInfo !== undefined) rmSync(buildInfo, { force: true });
}

export function init(configPaths: readonly string[]): Outcome {
  const diagnostics: Diagnostic[] = [];
  const changed: string[] = [];
  const lines: string[] = [];
  for (const configPath of configPaths.filter((path) => configPaths.length === 1 || !isSolution(path))) {
    const name = relative(".", configPath);
    const plugins = findPlugins(configPath, diagnostics).inForce;
    if (diagnostics.length > 0) break;
    if (plugins?.ours.length) {
      lines.push(`${name} already has the plugin.`);
      continue;
    }
    const bytes = readFileSync(configPath);
    // Latin-1 gives back every byte as it was, whatever the file's real encoding.
    const legacy = !encodeLike(bytes, decode(bytes)).equals(bytes);
    const text = withEntry(configPath, legacy ? bytes.toString("latin1") : decode(bytes), plugins);
    writeFileSync(configPath, legacy ? Buffer.from(text, "latin1") : encodeLike(bytes, text));
    forgetEarlierBuild(configPath);
    changed.push(name);
    lines.push(`Added the plugin to ${name}.`);
  }
  const steps = diagnostics.length > 0 ? [] : nextSteps(dirname(configPaths.at(-1)!));
  if (steps.length > 0) lines.push("", "Next:", ...steps.map((step) => `- ${step}`));
  return { findings: diagnostics.map(toFinding), lines, data: { changed, nextSteps: steps } };
}
