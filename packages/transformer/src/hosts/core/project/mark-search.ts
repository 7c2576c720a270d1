/** Builds the index of marks from a project's source files. Only those that may have a mark are parsed. */
import { dirname, join } from "node:path";
import type { Compiler } from "../../../compiler.js";
import { classicCompiler } from "../../../config/installed.js";
import { loadProject } from "../../../config/project.js";
import { nearestConfig } from "../../../config/tsconfig.js";
import { cached } from "../../../model/collections.js";
import type { Diagnostic, TextFile } from "../../../model/diagnostics.js";
import { MarkIndex, POLICY_HEADER, type FileMarks, type SecretAliases } from "../../../model/mark-index.js";
import type { Project } from "../../../model/options.js";
import { indexFile } from "../../../pipeline.js";
import { inPrismaSchema, isPrismaClient, isPrismaSchema, prismaAsTables } from "../../../read/names/prisma.js";
import { COMPILED, mayHoldMarkers } from "../../../read/prefilter.js";
import { codeIn } from "../script-blocks.js";
import { DiskCache } from "./disk-cache.js";
import { compilerPath, digest } from "./file-versions.js";
import type { SourceEntry, SourceTree } from "./source-tree.js";

const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** Output repeats the marks of an earlier build, and the index must not depend on whether there has been one. */
export function isGenerated(path: string, tree: SourceTree): boolean {
  const { text, isOutput } = tree.files.get(path)!;
  const hasTwin = (pattern: RegExp, ...endings: string[]): boolean =>
    pattern.test(path) && endings.some((ending) => tree.files.has(path.replace(pattern, ending)));
  if (isPrismaSchema(path)) return isPrismaClient(tree.files.get(join(dirname(path), "index.d.ts"))?.text ?? "");
  if (DECLARATION_FILE.test(path)) return isOutput || hasTwin(/\.d\.([cm]?)ts$/, ".$1ts", ".tsx");
  return (
    hasTwin(/\.([cm]?)jsx?$/, ".$1ts", ".tsx") ||
    (/\.[cm]?jsx?$/.test(path) && COMPILED.test(text) && !text.startsWith(POLICY_HEADER)) ||
    isPrismaClient(text)
  );
}

export class MarkSearch {
  /** The files that the index was last read from. */
  files: string[] = [];
  private readonly cache: DiskCache;
  private readonly known = new WeakMap<SourceEntry, Map<string, FileMarks>>();
  private readonly mayMark = new WeakMap<SourceEntry, boolean>();

  constructor(
    private readonly project: Project,
    private readonly tree: SourceTree,
    private readonly compiler?: Compiler,
  ) {
    this.cache = new DiskCache(project.root);
  }

  /** A file may name an alias of `Secret` that another declares, so files are read until no new alias turns up. */
  index(aliases: SecretAliases = {}, round = 0): MarkIndex {
    const found = [...this.tree.files].flatMap(([path, entry]): [string, FileMarks][] => {
      const named = Object.entries(aliases).filter(([name]) => entry.text.includes(name));
      const mayMark = named.length > 0 || cached(this.mayMark, entry, () => mayHoldMarkers(entry.text));
      if (!mayMark || isGenerated(path, this.tree)) return [];
      const results = cached(this.known, entry, () => new Map());
      return [
        [path, cached(results, JSON.stringify(named), () => this.read(path, entry.text, Object.fromEntries(named)))],
      ];
    });
    this.files = found.map(([path]) => path);
    const index = new MarkIndex(found.map(([, marks]) => marks));
    const isSettled = JSON.stringify(index.aliases) === JSON.stringify(aliases) || round > found.length;
    return isSettled ? index : this.index(index.aliases, round + 1);
  }

  /** The formats that a file of another package names are those of its own project. */
  private projectOf(path: string): Project {
    const { project } = this;
    const configPath = nearestConfig(dirname(path));
    const own = configPath === undefined || dirname(configPath) === project.root ? undefined : loadProject(configPath);
    return own?.configured ? { ...own, formats: new Map([...project.formats, ...own.formats]) } : project;
  }

  private read(path: string, text: string, aliases: SecretAliases): FileMarks {
    const project = this.projectOf(path);
    const key = digest(
      this.project.fingerprint,
      this.project.match,
      project.fingerprint,
      JSON.stringify(aliases),
      text,
    );
    const name = `marks ${this.project.root} ${this.project.match} ${path}`;
    return (
      this.cache.get(name, key) ?? this.cache.set(name, key, this.parse({ fileName: path, text }, project, aliases))
    );
  }

  private parse({ fileName: path, text }: TextFile, project: Project, aliases: SecretAliases): FileMarks {
    const saved = { fileName: compilerPath(path), text };
    const script = isPrismaSchema(path)
      ? prismaAsTables(saved)
      : (codeIn(saved.fileName, text) ?? { ...saved, text: "" });
    const marks = indexFile(this.compiler ?? classicCompiler(this.project.root), script, project, aliases);
    const inSaved = (fault: Diagnostic): Diagnostic =>
      isPrismaSchema(path) ? inPrismaSchema(fault, saved) : { ...fault, file: saved };
    return {
      ...marks,
      schema: isPrismaSchema(path) ? saved : undefined,
      faults: marks.faults.map(inSaved),
      unused: marks.unused.map(inSaved),
    };
  }
}
