/**
 * Adds to a project's options what only its files can tell: the index of the marks that hold by name, and whether it has
 * marked plain types. Only for those is the checker asked about the calls that print.
 */
import { createHash } from "node:crypto";
import type * as ts from "typescript";
import type { Compiler } from "../../../compiler.js";
import { classicCompiler } from "../../../config/installed.js";
import { cached } from "../../../model/collections.js";
import type { Diagnostic } from "../../../model/diagnostics.js";
import type { Project } from "../../../model/options.js";
import { isPrismaSchema } from "../../../read/names/prisma.js";
import { marksPlainTypes, mayMarkPlainTypes } from "../../../read/types/marking-files.js";
import { marksOf } from "../../../read/types/marks.js";
import { codeIn } from "../script-blocks.js";
import { ChangeThrottle } from "./change-throttle.js";
import { MarkSearch } from "./mark-search.js";
import { SourceTree, type SourceEntry } from "./source-tree.js";

const switchedOn = new WeakMap<Project, Project>();

/** The fingerprint changes too, so that the first marked type makes every cached file stale. */
export function withPlainTypes(project: Project): Project {
  return cached(switchedOn, project, () => ({
    ...project,
    plainTypes: true,
    fingerprint: `${project.fingerprint}-plain`,
  }));
}

const searches = new Map<string, ProjectSearch>();

/** The project with the index of its files as they are now. A later call reads only those that have changed. */
export function withMarks(project: Project, compiler?: Compiler): Project {
  return project.match === "type" ? project : searchOf(project, compiler).indexed();
}

export function searchOf(project: Project, compiler?: Compiler): ProjectSearch {
  return cached(
    searches,
    JSON.stringify([project.root, project.files, project.fingerprint, project.match]),
    () => new ProjectSearch(project, compiler),
  );
}

/** For a host that has a program, which knows every file that a type can come from. */
export function projectByProgram(ts: Compiler, stated: Project, program: ts.Program): Project {
  const project = withMarks(stated, ts);
  return project.match !== "name" && marksOf(ts, program).files.size > 0 ? withPlainTypes(project) : project;
}

/** What is wrong with a project's options, and with the marks of files that no host may ever compile. */
export function faultsOf({ diagnostics, marks }: Project): Diagnostic[] {
  return [...diagnostics, ...(marks?.faults ?? [])];
}

/** Those of a file's diagnostics that are not among the project's faults. */
export function beyondIndex({ marks }: Project, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const isSame = (a: Diagnostic, b: Diagnostic): boolean =>
    a.file.fileName === b.file.fileName && a.start === b.start && a.code === b.code;
  return diagnostics.filter((each) => !marks?.faults.some((fault) => isSame(fault, each)));
}

/** Parses a file only if its text has a tag or names `Secret`, so that a project without any loads no compiler. */
export function textMarksPlainTypes({ root }: Project, fileName: string, text: string): boolean {
  const script = codeIn(fileName, text);
  if (!script) return false;
  const ts = classicCompiler(root);
  return marksPlainTypes(ts, ts.createSourceFile(script.fileName, script.text, ts.ScriptTarget.Latest, true));
}

/** A tag is seldom added to a component, and a dependency on one would turn its hot update into a reload. */
const COMPONENT_CODE = /\.(?:[jt]sx|vue|svelte)$/;

function digest(parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
}

/** It searches the project's folders and the workspace packages that they import, but not its installed packages. */
export class ProjectSearch {
  readonly tree: SourceTree;
  private readonly marks: MarkSearch;
  private readonly throttle = new ChangeThrottle();
  private readonly verdicts = new WeakMap<SourceEntry, boolean>();
  private withIndex: Project | undefined;
  private found: Project | undefined;

  constructor(
    private readonly stated: Project,
    compiler?: Compiler,
  ) {
    this.tree = new SourceTree(stated);
    this.marks = new MarkSearch(stated, this.tree, compiler);
  }

  /** The project as it is now, for the file that is about to be compiled. */
  projectFor(fileName: string): Project {
    if (this.stated.plainTypes && this.stated.match === "type") return this.stated;
    this.throttle.before(fileName, () => this.refreshed());
    return (this.found ??= this.withPlainTypes(this.currentIndex()));
  }

  /** The project as it is now, for a host that finds plain types in its own program. */
  indexed(): Project {
    return this.refreshed().currentIndex();
  }

  /** The files that have a mark, and those in which a first one would change the calls of this file. */
  filesToWatch(fileName: string): string[] {
    const { match } = this.stated;
    if (match === "type" && (this.found ?? this.stated).plainTypes) return [];
    return [...this.marks.files, ...this.tree.importedBy(fileName).filter((path) => !COMPONENT_CODE.test(path))];
  }

  /** The files in which a first mark would change the index. */
  get sources(): string[] {
    const isSource = ([path, { isOutput }]: [string, SourceEntry]): boolean => !isOutput && !COMPONENT_CODE.test(path);
    return [...this.marks.files, ...[...this.tree.files].filter(isSource).map(([path]) => path)];
  }

  refreshed(): this {
    if (this.tree.refresh()) this.withIndex = this.found = undefined;
    return this;
  }

  /** The fingerprint changes with the index, so that every cached file is then stale. */
  private currentIndex(): Project {
    const { stated } = this;
    if (stated.match === "type") return stated;
    if (this.withIndex) return this.withIndex;
    const marks = this.marks.index();
    const fingerprint = `${stated.fingerprint}-${digest([marks.types, marks.secrets, marks.aliases])}`;
    return (this.withIndex = { ...stated, marks, fingerprint });
  }

  private withPlainTypes(project: Project): Project {
    const { tree, verdicts } = this;
    if (project.match === "name" || project.plainTypes) return project;
    const marks = (path: string, text: string): boolean =>
      !isPrismaSchema(path) && mayMarkPlainTypes(text) && textMarksPlainTypes(project, path, text);
    const marking = [...tree.files].filter(([path, entry]) => cached(verdicts, entry, () => marks(path, entry.text)));
    // Some caches have no other way to learn of a tag in another package.
    const fingerprint = `${project.fingerprint}-${digest(marking.map(([, { text }]) => text))}`;
    return marking.length > 0 || tree.truncated ? { ...project, plainTypes: true, fingerprint } : project;
  }
}
