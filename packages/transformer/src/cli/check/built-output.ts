/** Finds and reads what a build wrote. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { readText } from "../../config/text-file.js";
import type { ProjectScan } from "../../hosts/core/project-scan.js";
import { scriptOf } from "../../hosts/core/script-blocks.js";
import { packageFolder, readManifest } from "../toolchain/manifest.js";

/** Whether a folder is one that tools keep for themselves. */
export function isPrivate(folder: string): boolean {
  return /^\.|^node_modules$/.test(basename(folder));
}

/** The files at or beneath a path, through links, in those folders that `enters` accepts. */
export function* filesIn(
  path: string,
  enters: (folder: string) => boolean,
  seen = new Set<string>(),
): Generator<string> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) yield path;
  if (!stats?.isDirectory() || seen.has(realpathSync(path))) return;
  const isStart = seen.size === 0;
  if (!isStart && !enters(path)) return;
  seen.add(realpathSync(path));
  for (const name of readdirSync(path).sort()) yield* filesIn(join(path, name), enters, seen);
}

export interface Script {
  path: string;
  text: string;
  /** Set if it is the compiler's output for this one source file, and so holds nothing of any other. */
  source?: string | undefined;
}

export interface BuiltOutput {
  scripts: Script[];
  /** What may hold code, and was not read. */
  unread: string[];
}

const SCRIPT = /\.[cm]?jsx?$/;
const PAGE = /\.html?$/;
const ARCHIVE_OR_BYTECODE = /\.(?:zip|tar|tar\.gz|tgz|asar|jsc|hbc|[cm]?js\.zst)$/;
const SOURCE = /(?<!\.d)\.(?:[cm]?tsx?|vue|svelte)$/;
const DECOMPRESSORS: Record<string, (bytes: Buffer) => Buffer> = { ".gz": gunzipSync, ".br": brotliDecompressSync };
/** Next.js keeps these beside the build. */
const NOT_BUILT = /[\\/]\.next[\\/](?:cache|dev|types)$/;

/** Where a tool writes unless it is told otherwise, by the package that shows it to be in use. */
const USUAL_FOLDERS: Record<string, string> = {
  next: ".next",
  nuxt: ".output",
  "@sveltejs/kit": ".svelte-kit/output",
  vite: "dist",
  tsup: "dist",
  tsdown: "dist",
  webpack: "dist",
  "@rspack/core": "dist",
};

const OTHER_BUNDLERS = ["esbuild", "rollup", "rolldown", "@types/bun"];

/** Whether a bundler may have written the output, and so have dropped code that nothing uses. */
export function mayBeBundled(scan: ProjectScan): boolean {
  const { uses } = readManifest(packageFolder(scan.project.root));
  return scan.bundled || [...Object.keys(USUAL_FOLDERS), ...OTHER_BUNDLERS].some(uses);
}

/** The file that the compiler writes for each source file. */
export function emittedFiles(scan: ProjectScan): Map<string, string> {
  const { ts, program } = scan.environment;
  const { commandLine } = program;
  const { noEmit, emitDeclarationOnly, outFile, outDir } = commandLine.options;
  if ((noEmit && !outDir) || emitDeclarationOnly) return new Map();
  const sources = scan.sources.filter((name) => !name.endsWith(".json"));
  const config = { ...commandLine, fileNames: [...new Set([...commandLine.fileNames, ...sources])] };
  return new Map(
    sources.flatMap((source) => {
      const names = outFile ? [outFile] : ts.getOutputFileNames(config, source, !ts.sys.useCaseSensitiveFileNames);
      return names.filter((name) => SCRIPT.test(name)).map((name) => [source, resolve(name)] as const);
    }),
  );
}

/** The folders that a project is built into, as far as they can be known. */
export function outputFolders(scan: ProjectScan): string[] {
  const { outDir } = scan.environment.program.commandLine.options;
  const { folder, uses } = readManifest(dirname(scan.configPath));
  const usual = Object.entries(USUAL_FOLDERS).flatMap(([tool, name]) => (uses(tool) ? join(folder, name) : []));
  const stated = outDir && (!scan.bundled || existsSync(outDir)) ? [resolve(outDir)] : [];
  return [...new Set([...stated, ...usual.filter(existsSync)])];
}

function readUnpacked(path: string): string | undefined {
  const decompress = DECOMPRESSORS[extname(path)];
  try {
    return decompress ? decompress(readFileSync(path)).toString() : readText(path);
  } catch {
    return undefined;
  }
}

/** Reads the scripts in some files and folders. A file that is named outright is a script, whatever its extension. */
export function readOutput(paths: readonly string[], sources: ReadonlySet<string>): BuiltOutput {
  const { scripts, unread }: BuiltOutput = { scripts: [], unread: [] };
  const enters = (folder: string): boolean => {
    if (basename(folder) !== "node_modules") return !NOT_BUILT.test(folder);
    unread.push(folder);
    return false;
  };
  const named = new Set(paths);
  for (const path of new Set(paths.flatMap((each) => [...filesIn(each, enters)]))) {
    if (sources.has(path)) continue;
    const name = extname(path) in DECOMPRESSORS ? basename(path, extname(path)) : path;
    if (ARCHIVE_OR_BYTECODE.test(path) || SOURCE.test(path)) unread.push(path);
    else if (SCRIPT.test(name) || PAGE.test(name) || named.has(path)) {
      const text = readUnpacked(path);
      if (text === undefined) unread.push(path);
      else scripts.push({ path, text: PAGE.test(name) ? (scriptOf(path, text)?.text ?? "") : text });
    }
  }
  return { scripts, unread: unread.sort() };
}

/** The scripts in the rest of a project's folder, where a flag or a tool's own configuration may have put output. */
export function strayScripts(scans: readonly ProjectScan[], known: ReadonlySet<string>): Script[] {
  const enters = (folder: string): boolean =>
    !known.has(folder) && !isPrivate(folder) && !existsSync(join(folder, "tsconfig.json"));
  const roots = new Set(scans.flatMap(({ project }) => [resolve(project.root), packageFolder(project.root)]));
  const paths = [...roots].flatMap((root) => [...filesIn(root, enters)]);
  return readOutput(
    paths.filter((path) => SCRIPT.test(path) || PAGE.test(path)),
    known,
  ).scripts;
}

/** Whether a project has no build, and its scripts run its source through our loader. */
export function runsFromSource({ project }: ProjectScan): boolean {
  const { scripts, folder } = readManifest(packageFolder(project.root));
  const settings = [...scripts.values(), readText(join(folder, "bunfig.toml")) ?? ""];
  return !scripts.has("build") && settings.some((text) => /@tostringer\/transformer\/(?:register|bun)/.test(text));
}

const IMPORTS_BY_PATH = /(?:\bfrom|\bimport|\brequire\()\s*["']\./;

/** Sets the source of each script that a compiler has written. A bundle in its place would import no file by its path. */
export function withSources(scripts: readonly Script[], emitted: ReadonlyMap<string, string>): Script[] {
  const sources = new Map([...emitted].map(([source, path]) => [path, source]));
  const paths = new Set(scripts.map(({ path }) => path));
  if (sources.size < emitted.size || ![...sources.keys()].every((path) => paths.has(path))) return [...scripts];
  const importsValues = (source: string): boolean =>
    IMPORTS_BY_PATH.test(readText(source)?.replace(/\b(?:im|ex)port type\b[^;]*?["'].*/g, "") ?? "");
  return scripts.map((script) => {
    const source = sources.get(script.path);
    return source && (IMPORTS_BY_PATH.test(script.text) || !importsValues(source)) ? { ...script, source } : script;
  });
}

export function mayHoldFile({ source }: Script, fileName: string): boolean {
  return source === undefined || source === fileName;
}
