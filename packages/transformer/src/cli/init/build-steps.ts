/** The steps that make `npm run build` run the transformer, and prove that it did. */
import { rmSync } from "node:fs";
import { dirname, relative } from "node:path";
import { classicCompiler, FIRST_NATIVE_MAJOR, installedVersion } from "../../config/installed.js";
import { readText } from "../../config/text-file.js";
import { buildOrder, configAt, isFile } from "../../config/tsconfig.js";
import { hasPolicy } from "../../emit/policy-module.js";
import { parseConfig } from "../../hosts/core/project/classic-compiler.js";
import { readRecord } from "../../hosts/tspc/build-info.js";
import { checkedFilesOf } from "../check/inspect.js";
import { isSolution } from "../projects.js";
import { emitsJavaScript, survey, type Survey } from "../survey.js";
import type { Manifest } from "../toolchain/manifest.js";
import {
  buildScript,
  commandsIn,
  compilerCalls,
  hasFlag,
  namedConfigs,
  type CompilerCall,
} from "../toolchain/scripts.js";
import { splice } from "./file-edits.js";
import { pluginlessBundler } from "./runner-steps.js";
import { scriptStep, type SetUpStep } from "./step.js";
import { configFile } from "./tool-steps.js";

/** The flags of tsc that `tostringer build` has too. */
const SHARED_FLAGS = ["-p", "--project", "-b", "--build", "-w", "--watch"];
/** A call with one of these writes no JavaScript. */
const SILENT_FLAGS = ["--noEmit", "--emitDeclarationOnly", "--clean", "--init", "--version", "-v", "--showConfig"];
/** Tools whose output `check` finds by itself, unless it has been moved. */
const KNOWN_BUILDERS = ["next", "vite", "tsup", "tsdown"];
const MOVES_OUTPUT = /outDir|distDir|out-dir| -d /;

/**
 * An incremental build considers the output of plain tsc up to date, and then runs no transformer, so its build info
 * has to be deleted.
 */
export function buildInfoSteps(configPaths: readonly string[]): SetUpStep[] {
  return configPaths.flatMap((configPath) => {
    const ts = classicCompiler(dirname(configPath));
    const { options } = parseConfig(ts, configPath);
    const path = ts.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true });
    if (path === undefined || options.noEmit || readRecord(path)?.fingerprint !== "") return [];
    const text = `Delete ${relative(".", path)}, which a build without the transformer left.`;
    return { text, change: { path, make: () => rmSync(path, { force: true }) } };
  });
}

function emits(call: CompilerCall, folder: string): boolean {
  if (hasFlag(call, ...SILENT_FLAGS)) return false;
  const named = namedConfigs(call, folder);
  const roots = named.length > 0 ? named : [configAt(folder)];
  const configs = roots.flatMap((path) => (hasFlag(call, "-b", "--build") ? buildOrder(path) : path));
  return (
    call.command === "nest build" || configs.some((path) => isFile(path) && !isSolution(path) && emitsJavaScript(path))
  );
}

/** What can take the place of tsc with the packages that are installed. */
function replacementFor(call: CompilerCall, folder: string): string | undefined {
  const version = installedVersion("typescript", folder);
  if (version === undefined || version.startsWith(`${FIRST_NATIVE_MAJOR}.0.`)) return undefined;
  if (parseInt(version) < FIRST_NATIVE_MAJOR && installedVersion("ts-patch", folder)) return "tspc";
  const paths = call.words.filter((word) => !SHARED_FLAGS.includes(word));
  return paths.length <= Math.min(1, namedConfigs(call, folder).length) ? "tostringer build" : undefined;
}

export function compilerSteps(manifest: Manifest, configPaths: readonly string[]): SetUpStep[] {
  const { folder, scripts } = manifest;
  const plainCalls = (script: string): CompilerCall[] =>
    compilerCalls(manifest, script).filter((call) => call.command === "tsc" && emits(call, folder));
  const steps = [...scripts].flatMap(([name, script]): SetUpStep[] => {
    const calls = plainCalls(script);
    if (calls.length === 0) return [];
    const replacements = calls.map((call) => replacementFor(call, folder));
    const where = `in the script '${name}', since tsc does not run the transformer.`;
    if (replacements.includes(undefined))
      return [{ text: `Install typescript@6 and ts-patch@3, and replace tsc with tspc ${where}` }];
    const replaced = (): string =>
      calls.reduceRight(
        (text, { index, command }, nth) => splice(text, index, index + command.length, replacements[nth]!),
        script,
      );
    return [scriptStep(manifest, name, `Replace tsc with '${replacements[0]}' ${where}`, replaced)];
  });
  if (scripts.has("build") || steps.length > 0 || !configPaths.some(emitsJavaScript)) return steps;
  if (installedVersion("typescript", folder) === undefined)
    return [{ text: "Install TypeScript, then build with 'npx tostringer build'." }];
  const command = replacementFor({ command: "tsc", index: 0, words: [] }, folder) ?? "tostringer build";
  return [{ text: `Build with 'npx ${command}' in place of tsc, which does not run the transformer.` }];
}

/** Whether `check` would find what the build script writes, and be reached. */
function canCheck(manifest: Manifest, script: string): boolean {
  const { folder, scripts } = manifest;
  if (!scripts.has("build") || /\s(?:-w|--watch)\b|\bcd /.test(script) || MOVES_OUTPUT.test(script)) return false;
  if (commandsIn(manifest, script).some(pluginlessBundler)) return false;
  const builders = KNOWN_BUILDERS.filter((name) => manifest.uses(name) && new RegExp(`\\b${name}\\b`).test(script));
  if (builders.length === 0) return compilerCalls(manifest, script).some((call) => emits(call, folder));
  const configs = builders.flatMap(
    (name) => configFile(folder, name) ?? (manifest.configures(name) ? manifest.path : []),
  );
  return !configs.some((path) => MOVES_OUTPUT.test(readText(path) ?? ""));
}

export function checkSteps(manifest: Manifest, configPaths: readonly string[]): SetUpStep[] {
  const script = buildScript(manifest);
  if (script.includes("tostringer check")) return [];
  if (!canCheck(manifest, script))
    return [{ text: "After each build, run 'npx tostringer check', with --out for a bundle, to prove it protected." }];
  const text = "End the script 'build' with 'tostringer check', which proves the output protected.";
  // A project that has marked nothing yet must still build.
  const isMarked = ({ files, scans }: Survey): boolean =>
    checkedFilesOf(files).length > 0 || scans.some(({ project }) => hasPolicy(project));
  const flag = (): string => (isMarked(survey(configPaths)) ? "" : " --allow-empty");
  return [scriptStep(manifest, "build", text, (build) => `${build} && tostringer check${flag()}`)];
}
