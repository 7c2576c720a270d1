import { dirname, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { loadProject } from "../config/project.js";
import { buildClassic, type BuildResult } from "../hosts/build/classic-build.js";
import { classicCompiler, FIRST_NATIVE_MAJOR, installedVersion, parseConfig } from "../hosts/core/classic-compiler.js";
import { versionOf } from "../hosts/core/file-versions.js";
import { buildNative } from "../hosts/build/native-build.js";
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
export async function build(configPaths: readonly string[]): Promise<Outcome> {
  const results: BuildResult[] = [];
  for (const configPath of configPaths) if (!isSolution(configPath)) results.push(await buildOne(configPath));
  const written = results.flatMap((result) => result.written).map((path) => relative(".", path));
  return {
    findings: results.flatMap((result) => result.findings),
    lines: [`Wrote ${plural(written.length, "file")}.`],
    data: { written },
  };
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
  for (let built; ; await sleep(POLL_INTERVAL_MS)) {
    const version = versionOfInputs(configPaths);
    if (version === built) continue;
    built = version;
    const outcome = await build(configPaths);
    yield { ...outcome, lines: [...outcome.lines, "Watching for changes."] };
  }
}
