import { dirname, relative, resolve, sep } from "node:path";
import { installedVersion } from "../../config/installed.js";
import { listItemsOf, plainJson } from "../../config/json-file.js";
import { findPlugins, reportReplaced, type PluginList, type Plugins } from "../../config/plugins.js";
import { isFile, PLUGIN_NAME } from "../../config/tsconfig.js";
import { toFinding } from "../../hosts/core/format-diagnostics.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { paint, UsageError, type Outcome } from "../output.js";
import { isSolution } from "../projects.js";
import { readManifest } from "../toolchain/manifest.js";
import { buildInfoSteps, checkSteps, compilerSteps } from "./build-steps.js";
import { editFile } from "./file-edits.js";
import { addToList } from "./json-edits.js";
import { loggerSteps } from "./logger-steps.js";
import type { SetUpStep } from "./step.js";
import { toolSteps } from "./tool-steps.js";

const ENTRY = `{ "transform": "${PLUGIN_NAME}", "match": "name" }`;

/** The entry that a later list has replaced, as it must be written in another file. */
function restated({ file, ours }: PluginList, configPath: string): string {
  const entry = plainJson(ours[0]!) as { extends?: unknown };
  if (typeof entry.extends === "string" && entry.extends.startsWith(".")) {
    const path = relative(dirname(configPath), resolve(dirname(file.fileName), entry.extends)).replaceAll(sep, "/");
    entry.extends = path.startsWith("../") ? path : `./${path}`;
  }
  return JSON.stringify(entry, null, 1).replace(/\n */g, " ");
}

export function addPluginEntry(configPath: string, { inForce, replaced }: Plugins): void {
  const entry = replaced ? restated(replaced, configPath) : ENTRY;
  // A list of plugins replaces the one that it would inherit, so that one is carried over.
  const inherited = listItemsOf(inForce?.list).map((each) => JSON.stringify(plainJson(each)));
  editFile(configPath, (text) => {
    const edited = addToList(text, ["compilerOptions", "plugins"], entry, inherited);
    if (edited !== undefined) return edited;
    throw new UsageError(
      `${relative(".", configPath)} is not shaped like a tsconfig file. Add ${ENTRY} to compilerOptions.plugins yourself.`,
    );
  });
}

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

interface InitOptions {
  /** Also take the steps that are safe. */
  yes?: boolean;
}

function init(given: readonly string[], { yes }: InitOptions): InitOutcome {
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
export function initAll(packages: readonly (readonly string[])[], options: InitOptions): Outcome {
  if (packages.length === 1) return init(packages[0]!, options);
  const outcomes = packages.map((given) => ({
    folder: relative(".", dirname(given.at(-1)!)) || ".",
    ...init(given, options),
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
