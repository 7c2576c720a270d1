import { dirname, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { classicCompiler, FIRST_NATIVE_MAJOR, installedVersion } from "../config/installed.js";
import { loadProject } from "../config/project.js";
import { buildClassic, type BuildResult } from "../hosts/build/classic-build.js";
import { buildNative } from "../hosts/build/native-build.js";
import { parseConfig } from "../hosts/core/project/classic-compiler.js";
import { versionOf } from "../hosts/core/project/file-versions.js";
import { plural, UsageError, type Outcome } from "./output.js";
import { isSolution } from "./projects.js";

const POLL_INTERVAL_MS = 300;

async function buildOne(configPath: string): Promise<BuildResult> {
  const version = installedVersion("typescript", dirname(configPath));
  if (version === undefined)
    throw new UsageError("TypeScript is not installed in this project. Run: npm install --save-dev typescript");
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 5 || (major === FIRST_NATIVE_MAJOR && minor < 1)) {
    throw new UsageError(`TypeScript ${version} has no API to build with. Install version 5, 6, or 7.1 and later.`);
  }
  return major >= FIRST_NATIVE_MAJOR ? buildNative(configPath) : buildClassic(configPath);
}

/** Builds each project in full, so that no output can be stale. */
async function buildAll(configPaths: readonly string[]): Promise<BuildResult[]> {
  const results: BuildResult[] = [];
  for (const configPath of configPaths) if (!isSolution(configPath)) results.push(await buildOne(configPath));
  return results;
}

function outcomeOf(results: readonly BuildResult[]): Outcome {
  const written = results.flatMap((result) => result.written).map((path) => relative(".", path));
  return {
    findings: results.flatMap((result) => result.findings),
    lines: [`Wrote ${plural(written.length, "file")}.`],
    data: { written },
  };
}

export async function build(configPaths: readonly string[]): Promise<Outcome> {
  return outcomeOf(await buildAll(configPaths));
}

function versionOfInputs(configPaths: readonly string[]): string {
  return versionOf(
    configPaths.flatMap((path) => [
      ...loadProject(path).files,
      ...parseConfig(classicCompiler(dirname(path)), path).fileNames,
    ]),
  );
}

/** Polls, since that finds new files and folders alike on every platform. */
export async function* buildOnChange(configPaths: readonly string[]): AsyncGenerator<Outcome> {
  let dependencies: string[] = [];
  for (let built; ; await sleep(POLL_INTERVAL_MS)) {
    const inputs = versionOfInputs(configPaths);
    if (inputs + versionOf(dependencies) === built) continue;
    const results = await buildAll(configPaths);
    dependencies = [...new Set(results.flatMap((result) => result.dependencies))];
    built = inputs + versionOf(dependencies);
    const outcome = outcomeOf(results);
    yield { ...outcome, lines: [...outcome.lines, "Watching for changes."] };
  }
}
