/** The source files that a project may take types from, found without a compiler. */
import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { plainJson, readJson } from "../../../config/json-file.js";
import { readText } from "../../../config/text-file.js";
import { addTo, cached } from "../../../model/collections.js";
import type { Project } from "../../../model/options.js";
import { versionOfFile } from "./file-versions.js";

export interface SourceEntry {
  version: string;
  text: string;
  /** It is in a folder that a build writes to. */
  isOutput: boolean;
  specifiers: string[];
}

interface Tsconfig {
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]>; outDir?: string; declarationDir?: string };
  include?: string[];
}

const TYPESCRIPT = /\.(?:[cm]?tsx?|vue|svelte|prisma)$/;
const JAVASCRIPT = /\.[cm]?jsx?$/;
/**
 * The JavaScript in these folders is build output, and is skipped. Their declaration files are read, since they may be
 * all that another package shows of its types.
 */
const OUTPUT_FOLDER = /^(?:dist|build|out|coverage)$/;
const SPECIFIER = /\b(?:from|import|require)\s*\(?["']([^"'\n]+)["']/g;
const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

function readObject<T>(path: string): Partial<T> {
  const root = existsSync(path) ? readJson(path, [])?.root : undefined;
  return (root?.kind === "record" ? plainJson(root) : {}) as Partial<T>;
}

/** The folders that a tsconfig file names in `include` and `paths`. */
function foldersNamedBy(configPath: string): string[] {
  const { compilerOptions: { baseUrl = ".", paths = {} } = {}, include = [] } = readObject<Tsconfig>(configPath);
  const folderOf = (base: string, pattern: unknown): string => {
    const path = resolve(dirname(configPath), base, String(pattern).split("*")[0]!);
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path);
  };
  return [
    ...[include].flat().map((pattern) => folderOf(".", pattern)),
    ...Object.values(paths).flatMap((patterns) => [patterns].flat().map((pattern) => folderOf(baseUrl, pattern))),
  ];
}

function outputFoldersOf(configPath: string): string[] {
  const { outDir, declarationDir } = readObject<Tsconfig>(configPath).compilerOptions ?? {};
  const stated = [outDir, declarationDir].filter((each) => typeof each === "string");
  const folders = stated.map((each) => resolve(dirname(configPath), each));
  return folders.filter((folder) => folder !== dirname(configPath));
}

/** The folder of a package that is linked from a workspace, and not installed. */
function linkedFolder(name: string, from: string): string | undefined {
  const path = join(from, "node_modules", name);
  if (!existsSync(path)) return dirname(from) === from ? undefined : linkedFolder(name, dirname(from));
  const real = realpathSync(path);
  return real.includes(`${sep}node_modules${sep}`) || name.startsWith("@tostringer/") ? undefined : real;
}

function packageName(specifier: string): string | undefined {
  return /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];
}

function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}

/** For each folder and tsconfig file that a search has read, a test of whether it is still the same. */
type Layout = (() => boolean)[];

/** A tree with more files than this is not searched. */
const MAX_FILES = 20_000;

export class SourceTree {
  files = new Map<string, SourceEntry>();
  /** There were too many files to read them all. */
  truncated = false;
  private readonly linked = new Map<string, string | undefined>();
  private outputs = new Set<string>();
  private imports = new Map<string, string[]>();
  private byModuleName: Map<string, string[]> | undefined;
  /** That of the last search, if it came to its end. */
  private layout: Layout | undefined;

  constructor(private readonly project: Project) {}

  /** Brings the files up to date, and says whether any changed. Most edits leave the set of files as it is. */
  refresh(): boolean {
    if (!this.layout?.every((isSame) => isSame())) return this.search();
    let changed = false;
    for (const [path, known] of this.files) {
      const entry = this.read(path, known.isOutput, known);
      if (entry === known) continue;
      if (entry.specifiers.join("\n") !== known.specifiers.join("\n")) return this.search();
      this.files.set(path, entry);
      changed = true;
    }
    return changed;
  }

  /** Reads the project's folder, and those that its configuration and its imports lead to. Says whether any changed. */
  private search(): boolean {
    const { root, files: configs } = this.project;
    const earlier = this.files;
    this.files = new Map();
    this.layout = undefined;
    const layout = configs.map(isAsNow);
    const folders = new Set([resolve(root), ...configs.flatMap(foldersNamedBy), resolve(root, "../prisma")]);
    this.outputs = new Set(configs.flatMap(outputFoldersOf));
    const walked: string[] = [];
    for (const folder of folders) {
      if (folder.includes(`${sep}node_modules`) || walked.some((done) => isInside(folder, done))) continue;
      walked.push(folder);
      for (const [path, isOutput] of this.walk(folder, false, layout)) {
        const entry = this.read(path, isOutput, earlier.get(path));
        this.files.set(path, entry);
        // A relative import stays inside this folder unless it climbs more folders than lie between.
        const way = "../".repeat(path.slice(folder.length).split(sep).length - 1);
        const leaving = entry.specifiers.filter(
          (specifier) => !specifier.startsWith(".") || specifier.replace(/^\.\//, "").startsWith(way),
        );
        for (const specifier of leaving) folders.add(this.folderOf(specifier, path, folder) ?? folder);
      }
    }
    this.layout = layout;
    const changed =
      earlier.size !== this.files.size || [...this.files].some(([path, now]) => earlier.get(path) !== now);
    if (changed) [this.imports, this.byModuleName] = [new Map(), undefined];
    return changed;
  }

  /** The files that a file may import, however indirectly. An alias is matched by its end, which errs towards more. */
  importedBy(fileName: string): string[] {
    return [...this.reachedFrom([resolve(fileName)])].slice(1);
  }

  /** The files that some files import by a relative path, however indirectly, which a compiler would emit with them. */
  reachedByPath(paths: readonly string[]): Set<string> {
    const found = new Set(paths);
    for (const path of found) {
      const relatives = this.files.get(path)?.specifiers.filter((specifier) => specifier.startsWith(".")) ?? [];
      for (const each of relatives.flatMap((specifier) => this.targetsOf(specifier, path))) found.add(each);
    }
    return found;
  }

  reachedFrom(paths: readonly string[]): Set<string> {
    const found = new Set(paths);
    for (const path of found) {
      if (!this.imports.has(path)) {
        const targets = this.files.get(path)?.specifiers.flatMap((specifier) => this.targetsOf(specifier, path));
        this.imports.set(path, targets ?? []);
      }
      for (const each of this.imports.get(path)!) found.add(each);
    }
    return found;
  }

  /** The specifiers by which the project's own files reach a file of another package that passes a test. */
  specifiersLeadingTo(isWanted: (entry: SourceEntry) => boolean): string[] {
    const root = resolve(this.project.root);
    const siblings = [...this.linked.values()].filter((folder) => folder !== undefined && !isInside(root, folder));
    const isOwn = (path: string): boolean =>
      isInside(path, root) && !siblings.some((folder) => isInside(path, folder!));
    const wanted = [...this.files].filter(([path, entry]) => !isOwn(path) && !entry.isOutput && isWanted(entry));
    if (wanted.length === 0) return [];

    const verdicts = new Map<string, boolean>();
    const leadsThere = (specifier: string, importer: string): boolean =>
      cached(verdicts, specifier.startsWith(".") ? resolve(dirname(importer), specifier) : specifier, () => {
        const reached = this.reachedFrom(this.targetsOf(specifier, importer).filter((path) => !isOwn(path)));
        return wanted.some(([path]) => reached.has(path));
      });
    const found = [...this.files].flatMap(([path, { isOutput, specifiers }]) =>
      isOwn(path) && !isOutput ? specifiers.filter((specifier) => leadsThere(specifier, path)) : [],
    );
    return [...new Set(found)].sort();
  }

  private *walk(folder: string, isOutput: boolean, layout: Layout): Generator<[path: string, isOutput: boolean]> {
    const entries = listFolder(folder);
    const listing = listingOf(entries);
    layout.push(() => listingOf(listFolder(folder)) === listing);
    for (const { name } of entries.filter((entry) => /^tsconfig.*\.json$/.test(entry.name))) {
      layout.push(isAsNow(join(folder, name)));
      for (const output of outputFoldersOf(join(folder, name))) this.outputs.add(output);
    }
    // A folder such as `src/commands/build` holds source, so only one at the top of a package is taken for output.
    const isTop = entries.some(({ name }) => name === "package.json" || name === "tsconfig.json");
    for (const entry of entries) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if ((this.truncated = this.files.size >= this.maxFiles)) return;
      const path = folder + sep + entry.name;
      if (entry.isDirectory())
        yield* this.walk(path, isOutput || this.outputs.has(path) || (isTop && OUTPUT_FOLDER.test(entry.name)), layout);
      else if (TYPESCRIPT.test(path) || (!isOutput && JAVASCRIPT.test(path))) yield [path, isOutput];
    }
  }

  private read(path: string, isOutput: boolean, known: SourceEntry | undefined): SourceEntry {
    const version = versionOfFile(path);
    if (known?.version === version) return known;
    const text = readText(path) ?? "";
    return { version, text, isOutput, specifiers: [...text.matchAll(SPECIFIER)].map(([, specifier]) => specifier!) };
  }

  /** The index has to be complete, however long that takes. */
  private get maxFiles(): number {
    return this.project.match === "type" ? MAX_FILES : Infinity;
  }

  /** The folder that an import leads to, if that may lie outside the one that is being read. */
  private folderOf(specifier: string, importer: string, within: string): string | undefined {
    if (specifier.startsWith("../")) {
      const path = resolve(dirname(importer), specifier);
      if (isInside(path, within) || /\.(?:json|css|svg)$/.test(path)) return undefined;
      return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path);
    }
    const name = packageName(specifier);
    if (name && !this.linked.has(name)) this.linked.set(name, linkedFolder(name, dirname(importer)));
    return name && this.linked.get(name);
  }

  private targetsOf(specifier: string, importer: string): string[] {
    const linked = this.linked.get(packageName(specifier) ?? "");
    if (linked) return [...this.files.keys()].filter((path) => isInside(path, linked));
    this.byModuleName ??= indexByModuleName(this.files.keys());
    const bare = specifier.replace(EXTENSION, "");
    if (specifier.startsWith(".")) return this.byModuleName.get(resolve(dirname(importer), bare)) ?? [];
    const ending = join(sep, bare.replace(/^[@~#][^/]*\//, ""));
    const candidates = this.byModuleName.get(ending.slice(ending.lastIndexOf(sep))) ?? [];
    return candidates.filter((path) => moduleNames(path).some((name) => name.endsWith(ending)));
  }
}

/** A folder that is gone, or that may not be read, holds nothing that a build could import. */
function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A folder's time would be quicker to read, but it misses a file that is added within the same tick of the clock. */
function listingOf(entries: readonly Dirent[]): string {
  return entries.map((entry) => (entry.isDirectory() ? entry.name + sep : entry.name)).join("\n");
}

/** Gives a test of whether a file is still as it is now. */
function isAsNow(path: string): () => boolean {
  const version = versionOfFile(path);
  return () => versionOfFile(path) === version;
}

/** The paths by which a file is imported. */
function moduleNames(path: string): string[] {
  const bare = path.replace(EXTENSION, "");
  return bare.endsWith(`${sep}index`) ? [bare, dirname(bare)] : [bare];
}

/** By each whole name, and by its last part. */
function indexByModuleName(paths: Iterable<string>): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const path of paths) {
    for (const name of moduleNames(path))
      for (const key of [name, name.slice(name.lastIndexOf(sep))]) addTo(index, key, path);
  }
  return index;
}
