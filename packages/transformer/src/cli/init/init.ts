import { dirname, relative } from "node:path";
import { installedVersion } from "../../config/installed.js";
import { findPlugins, reportReplaced } from "../../config/plugins.js";
import { isFile } from "../../config/tsconfig.js";
import { toFinding } from "../../hosts/core/format-diagnostics.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { paint, type Outcome } from "../output.js";
import { isSolution } from "../projects.js";
import { readManifest } from "../toolchain/manifest.js";
import { buildInfoSteps, checkSteps, compilerSteps } from "./build-steps.js";
import { loggerSteps } from "./logger-steps.js";
import { addPluginEntry } from "./plugin-entry.js";
import type { SetUpStep } from "./step.js";
import { toolSteps } from "./tool-steps.js";

function stepsFor(configPaths: readonly string[], root: string): SetUpStep[] {
  const manifest = [root, process.cwd()].map(readManifest).find(({ path }) => isFile(path)) ?? readManifest(root);
  const runtime = { text: `Install ${RUNTIME_MODULE} as a dependency: the generated code imports it.` };
  return [
    ...(installedVersion(RUNTIME_MODULE, root) === undefined ? [runtime] : []),
    ...compilerSteps(manifest, configPaths),
    ...toolSteps(manifest),
    ...buildInfoSteps(configPaths),
    ...checkSteps(manifest, configPaths),
    ...loggerSteps(manifest, configPaths),
  ];
}

function section(heading: string, steps: readonly SetUpStep[]): string[] {
  return steps.length > 0 ? ["", heading, ...steps.map(({ text }) => `- ${text}`)] : [];
}

interface InitOutcome extends Outcome {
  data: Record<"changed" | "nextSteps" | "suggestions", string[]>;
}

function init(given: readonly string[], yes: boolean): InitOutcome {
  const configPaths = given.filter((path) => given.length === 1 || !isSolution(path));
  const diagnostics: Diagnostic[] = [];
  const changed = new Set<string>();
  const lines: string[] = [];
  for (const configPath of configPaths) {
    const name = relative(".", configPath);
    const plugins = findPlugins(configPath, diagnostics);
    if (diagnostics.length > 0) break;
    if (plugins.inForce?.ours.length) {
      reportReplaced(plugins);
      lines.push(`${name} already has the plugin.`);
      continue;
    }
    addPluginEntry(configPath, plugins);
    changed.add(configPath);
    lines.push(`Added the plugin to ${name}.`);
  }
  for (const { change } of buildInfoSteps([...changed])) change!.make();

  const all = diagnostics.length > 0 ? [] : stepsFor(configPaths, dirname(given.at(-1)!));
  const steps = all.filter(({ optional }) => !optional);
  const suggestions = all.filter(({ optional }) => optional);
  const safe = steps.filter(({ change }) => change);
  const manual = steps.filter(({ change }) => !change);
  for (const { change } of yes ? safe : []) {
    change!.make();
    changed.add(change!.path);
  }
  lines.push(
    ...section(yes ? "Done:" : "Next, or run 'npx tostringer init --yes':", safe),
    ...section("By hand:", manual),
    ...section("To mask more:", suggestions),
  );
  const data = {
    changed: [...changed].map((path) => relative(".", path)),
    nextSteps: (yes ? manual : steps).map(({ text }) => text),
    suggestions: suggestions.map(({ text }) => text),
  };
  return { findings: diagnostics.map(toFinding), lines, data };
}

/** Sets up each package in turn, and gives one report. */
export function initAll(packages: readonly (readonly string[])[], yes: boolean): Outcome {
  if (packages.length === 1) return init(packages[0]!, yes);
  const outcomes = packages.map((given) => ({
    folder: relative(".", dirname(given.at(-1)!)) || ".",
    ...init(given, yes),
  }));
  const steps = (key: "nextSteps" | "suggestions"): string[] =>
    outcomes.flatMap(({ folder, data }) => data[key].map((text) => `${folder}: ${text}`));
  return {
    findings: outcomes.flatMap(({ findings }) => findings),
    lines: outcomes.flatMap(({ folder, lines }, at) => [
      ...(at > 0 ? [""] : []),
      paint("bold", `In ${folder}:`),
      ...lines,
    ]),
    data: {
      changed: outcomes.flatMap(({ data }) => data.changed),
      nextSteps: steps("nextSteps"),
      suggestions: steps("suggestions"),
    },
  };
}
