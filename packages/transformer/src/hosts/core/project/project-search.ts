/**
 * Adds to a project's options what only its files can tell: the index of the marks that hold by name, and whether it has
 * marked plain types. Only for those is the checker asked about the calls that print.
 */
import { relative } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../../compiler.js";
import { classicCompiler } from "../../../config/installed.js";
import { cached } from "../../../model/collections.js";
import { CODES, type Diagnostic } from "../../../model/diagnostics.js";
import type { MarkIndex } from "../../../model/mark-index.js";
import type { Project } from "../../../model/options.js";
import { mayTakePolicy } from "../../../model/policy-consumers.js";
import { isTestPath } from "../../../model/test-paths.js";
import { markersInFileOf } from "../../../read/markers/find-markers.js";
import { isPrismaSchema } from "../../../read/names/prisma.js";
import { mayHoldMarkers } from "../../../read/prefilter.js";
import { marksPlainTypes, mayMarkPlainTypes } from "../../../read/types/marking-files.js";
import { marksOf } from "../../../read/types/marks.js";
import { modelsIn } from "../../../read/types/prisma-client.js";
import { compileMember } from "../../../validate/mark-index.js";
import { codeIn } from "../script-blocks.js";
import { ChangeClock } from "./change-clock.js";
import { DiskCache } from "./disk-cache.js";
import { digest } from "./file-versions.js";
import { MarkSearch } from "./mark-search.js";
import { SourceTree, type SourceEntry } from "./source-tree.js";

/** The faults of the schema's tags, and the tags that the program's client lacks. `index` gives the marks by name. */
export function prismaFaults(
  ts: Compiler,
  project: Project,
  program: ts.Program,
  index: () => MarkIndex,
): Diagnostic[] {
  const models = new Map(program.getSourceFiles().flatMap((file) => [...modelsIn(ts, file)]));
  const schemas = models.size > 0 ? index().files.filter(({ schema }) => schema) : [];
  const hasMarker = (field: ts.Node, marker: string): boolean => {
    const markers = markersInFileOf({ ts }, field).onTypes.get(field) ?? [];
    return compileMember({ names: [""], markers }, project, () => undefined).summaries.includes(marker);
  };
  return schemas.flatMap(({ schema, faults, types }) => {
    if (faults.length > 0) return project.match === "both" ? [] : faults;
    return types.flatMap(({ names: [model], marks }) =>
      marks.flatMap(({ member, marker }): Diagnostic[] => {
        const field = models.get(model!)?.get(member);
        if (!field || hasMarker(field, marker)) return [];
        const start = schema!.text.indexOf(member, schema!.text.search(new RegExp(`\\b${model}\\s*\\{`)));
        const message = `The generated client lacks the tag of ${model}.${member}, which would be shown. Run 'prisma generate'.`;
        return [{ file: schema!, start, end: start + member.length, code: CODES.markerOnType, message }];
      }),
    );
  });
}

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
    () => new ProjectSearch(project, { compiler }),
  );
}

/** For a host that has a program, which knows every file that a type can come from. */
export function projectByProgram(ts: Compiler, stated: Project, program: ts.Program): Project {
  const project = withMarks(stated, ts);
  if (project.match === "name") return project;
  const typed = marksOf(ts, program).files.size > 0 ? withPlainTypes(project) : project;
  const schemaFaults = schemaFaultsOf(ts, stated, program);
  return schemaFaults.length > 0 ? { ...typed, schemaFaults } : typed;
}

export function schemaFaultsOf(ts: Compiler, stated: Project, program: ts.Program): Diagnostic[] {
  return prismaFaults(ts, stated, program, () => withMarks({ ...stated, match: "both" }, ts).marks!);
}

/** What is wrong with a project's options, and with the marks of files that no host may ever compile. */
export function faultsOf({ diagnostics, marks, schemaFaults = [] }: Project): Diagnostic[] {
  return [...diagnostics, ...schemaFaults, ...(marks?.faults ?? [])];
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

/** A declaration that is global, or that adds to another module, is imported by nothing. */
function mayBeGlobal(text: string): boolean {
  return /\bdeclare (?:global|module)\b/.test(text) || !/^(?:import|export)\b/m.test(text);
}

/** It searches the project's folders and the workspace packages that they import, but not its installed packages. */
export class ProjectSearch {
  readonly tree: SourceTree;
  private readonly marks: MarkSearch;
  private readonly cache: DiskCache;
  private readonly refreshIfDue: () => unknown;
  private readonly watched = new WeakMap<SourceEntry, boolean>();
  private readonly verdicts = new WeakMap<SourceEntry, boolean>();
  private withIndex: Project | undefined;
  private earlier: Project | undefined;
  private found: Project | undefined;

  constructor(
    private readonly stated: Project,
    { compiler, clock }: { compiler?: Compiler | undefined; clock?: ChangeClock } = {},
  ) {
    this.refreshIfDue = (clock ?? new ChangeClock()).throttled(() => this.refreshed());
    this.tree = new SourceTree(stated);
    this.cache = new DiskCache(stated.root);
    this.marks = new MarkSearch(stated, this.tree, compiler);
  }

  /** The project as it was at the last look. */
  get project(): Project {
    if (this.stated.plainTypes && this.stated.match === "type") return this.stated;
    this.refreshIfDue();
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

  /** The files that have a mark or are likely to get a first one, which a test or a component is not. */
  get sources(): string[] {
    this.refreshIfDue();
    const isSource = (path: string, { isOutput, text }: SourceEntry): boolean => {
      const isUnlikely = COMPONENT_CODE.test(path) || isTestPath(relative(this.stated.root, path));
      return !isOutput && (!isUnlikely || mayHoldMarkers(text));
    };
    return [...this.tree.files].flatMap(([path, entry]) =>
      cached(this.watched, entry, () => isSource(path, entry)) ? path : [],
    );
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
    const loggerImports = this.tree.specifiersLeadingTo(({ text, specifiers }) => mayTakePolicy(text, specifiers));
    const fingerprint = `${stated.fingerprint}-${digest(JSON.stringify([marks.types, marks.secrets, marks.aliases, loggerImports]))}`;
    // What is remembered of a project stays valid if an edit has left its index as it was.
    const isSame =
      this.earlier?.fingerprint === fingerprint && marks.faults.length + this.earlier.marks!.faults.length === 0;
    return (this.earlier = this.withIndex = isSame ? this.earlier! : { ...stated, marks, loggerImports, fingerprint });
  }

  private withPlainTypes(project: Project): Project {
    const { tree, verdicts } = this;
    if (project.match === "name" || project.plainTypes) return project;
    const marks = (path: string, text: string): boolean =>
      !isPrismaSchema(path) && mayMarkPlainTypes(text) && this.marksPlainTypes(path, text);
    const marking = [...tree.files].filter(([path, entry]) => cached(verdicts, entry, () => marks(path, entry.text)));
    const texts = marking.map(([, { text }]) => text);
    // Some caches have no other way to learn of a tag in another package.
    const fingerprint = `${project.fingerprint}-${digest(...texts)}`;
    const commonFingerprint = `${project.fingerprint}-${digest(...texts.filter(mayBeGlobal))}`;
    return marking.length > 0 || tree.truncated
      ? { ...project, plainTypes: true, fingerprint, commonFingerprint }
      : project;
  }

  private marksPlainTypes(path: string, text: string): boolean {
    const [name, key] = [`plain types ${path}`, digest(this.stated.fingerprint, text)];
    return (
      this.cache.get<boolean>(name, key) ?? this.cache.set(name, key, textMarksPlainTypes(this.stated, path, text))
    );
  }
}
