/** Finds the options, compiler and program for a file, for hosts that are handed nothing but the file. */
import { dirname, join } from "node:path";
import type { Compiler } from "../../../compiler.js";
import { classicCompiler, installedVersion } from "../../../config/installed.js";
import { loadProject } from "../../../config/project.js";
import { readText } from "../../../config/text-file.js";
import { buildOrder, configAt, isFile, nearestConfig } from "../../../config/tsconfig.js";
import { wholePolicy } from "../../../emit/policy-module.js";
import { RUNTIME_MODULE } from "../../../model/code.js";
import { cached } from "../../../model/collections.js";
import type { TextFile } from "../../../model/diagnostics.js";
import type { Project } from "../../../model/options.js";
import { mayLog } from "../../../read/names/log-syntax.js";
import { mayHoldMarkers, mayNeedWork } from "../../../read/prefilter.js";
import { throwIfAny } from "../format-diagnostics.js";
import { ChangeClock } from "./change-clock.js";
import { digest, versionOf } from "./file-versions.js";
import { LazyProgram } from "./lazy-program.js";
import { faultsOf, ProjectSearch, withPlainTypes } from "./project-search.js";
import { ResultCache, type Made } from "./result-cache.js";
import { indexVersionFile, sharedPolicyFile } from "./shared-policy.js";

export interface CompileEnvironment {
  ts: Compiler;
  project: Project;
  program: LazyProgram;
}

interface Config {
  path: string | undefined;
  project: Project;
  search: ProjectSearch;
  results: ResultCache;
  version: string;
  /** It changes with the compiler and with its options, which are in the same files as ours. */
  compilerKey: string;
  program?: LazyProgram;
}

/** A file that a host wants compiled in one way, such as to CommonJS. */
export interface Request extends TextFile {
  variant: string;
  /** Called with each other file that the result depends on. */
  dependOn?: ((fileName: string) => void) | undefined;
  /** Called if the result was read from other files too, so that {@link Workspace.stateFor} is not all that it goes by. */
  readsOthers?: (() => void) | undefined;
}

export class Workspace {
  /** A host tells it of each file that it is handed, and of each change that it knows of. */
  readonly clock = new ChangeClock();
  private readonly checked = this.clock.throttled(() => new Set<string | undefined>());
  private readonly sharedPolicies = this.clock.throttled(() => new Map<Project, string | undefined>());
  private readonly indexVersions = this.clock.throttled(() => new Map<Project, string | undefined>());
  private readonly configs = new Map<string | undefined, Config>();
  private readonly candidatesByFolder = new Map<string, string[]>();
  private readonly fixed: string | undefined;

  constructor(tsconfig?: string) {
    this.fixed = tsconfig === undefined ? undefined : configAt(tsconfig);
    if (this.fixed && !isFile(this.fixed))
      throw new Error(`tostringer: ${this.fixed} does not exist. Correct the 'tsconfig' option.`);
  }

  /** The options for a file, found without loading a compiler. Throws if they are faulty. */
  projectsFor(fileName: string): Project[] {
    const projects = this.candidates(fileName).map(({ project }) => project);
    throwIfAny(projects.flatMap((project) => project.diagnostics));
    return projects;
  }

  /** The files that the options for a file are read from, even if they are faulty. */
  optionFilesFor(fileName: string): string[] {
    return [...new Set(this.candidates(fileName).flatMap(({ project }) => project.files))];
  }

  /** For a cache's key: it changes with the options for a folder's files, and with this package's version. */
  fingerprintAt(folder: string): string {
    this.clock.visit(folder);
    return (
      this.candidates(join(folder, "any.ts"))
        .map(({ search }) => search.project)
        // The modules in that cache may import the shared policy module, which may have been deleted since.
        .map((project) => project.fingerprint + (sharedPolicyFile(project) ? "-shared" : ""))
        .join("-")
    );
  }

  /** Gives `undefined` for a file that needs no work. Throws if the options or the marks of the index are faulty. */
  environmentFor(fileName: string, text: string, compiler?: Compiler): CompileEnvironment | undefined {
    const found = this.projectsWithWork(fileName, text);
    if (!found) return undefined;
    const environment = this.environmentOf(fileName, compiler);
    const isTyped = found.some(({ plainTypes }) => plainTypes) && environment.project.match !== "name";
    return isTyped ? { ...environment, project: withPlainTypes(environment.project) } : environment;
  }

  /** What `compile` gives for a file, or gave for it in an earlier process. Then no compiler is loaded. */
  compiled<Value>(
    { fileName, text, variant, dependOn, readsOthers }: Request,
    compile: (environment: CompileEnvironment) => Made<Value>,
  ): Value | undefined {
    const found = this.projectsWithWork(fileName, text);
    if (!found) return undefined;
    const candidates = this.candidates(fileName);
    const { results } = candidates[0]!;
    const options = [
      ...candidates.map(({ compilerKey }) => compilerKey),
      ...found.map((each) => each.commonFingerprint ?? each.fingerprint),
    ];
    // Two apps that share a file would otherwise replace each other's result.
    const name = [variant.split(" ")[0], ...candidates.map(({ path }) => path)].join(" ");
    const made = results.of(fileName, name, digest(text, variant, ...options), () =>
      compile(this.environmentFor(fileName, text)!),
    );
    if (made.usesProgram || made.dependencies.length > 0) readsOthers?.();
    // To watch all that every module imports would turn each hot update into a reload.
    const isWatched = made.value !== null || found.some((project) => mayLog(text, project));
    if (dependOn && isWatched) results.filesOf(fileName, made).forEach((each) => dependOn(each));
    return made.value;
  }

  /** The shared policy module of each project that a file may belong to, by its stamp. */
  sharedPoliciesFor(fileName: string): Map<string, string | undefined> {
    const indexed = this.searchedFor(fileName).filter(({ project }) => project.match !== "type");
    const pathOf = (project: Project): string | undefined =>
      cached(this.sharedPolicies(), project, () => sharedPolicyFile(project));
    return new Map(indexed.map(({ search: { project } }) => [wholePolicy(project).stamp, pathOf(project)]));
  }

  /** Every file in which an edit could change what the files of a folder compile to. */
  sourcesAt(folder: string): string[] {
    return this.searchedFor(join(folder, "any.ts")).flatMap(({ project, search }) => [
      ...project.files,
      ...search.sources,
    ]);
  }

  /** What the results for the files of a folder go by, beside their texts. Each part is replaced when it changes. */
  stateFor(fileName: string): unknown[] {
    return [...this.searchedProjectsFor(fileName), this.candidates(fileName)[0]!.results.installed()];
  }

  private searchedProjectsFor(fileName: string): Project[] {
    return this.searchedFor(fileName).map(({ search }) => search.project);
  }

  private projectsWithWork(fileName: string, text: string): Project[] | undefined {
    const needsWork = (project: Project): boolean => mayNeedWork(fileName, text, project);
    const isIdle = (project: Project): boolean => project.match === "type" && !needsWork(withPlainTypes(project));
    if (this.projectsFor(fileName).every(isIdle)) return undefined;
    const found = this.searchedProjectsFor(fileName);
    throwIfAny(found.flatMap(faultsOf));
    const isTyped = found.some(({ plainTypes }) => plainTypes);
    return found.some((project) => needsWork(isTyped ? withPlainTypes(project) : project)) ? found : undefined;
  }

  /** The files in which a mark could change the edits of this file. */
  typeFilesFor(fileName: string, text: string): string[] {
    const files = this.searchedFor(fileName).flatMap(({ project, search }) => {
      const byName = project.match !== "type";
      const prints = mayLog(text, project) || text.includes(RUNTIME_MODULE);
      if (!byName && !prints) return [];
      const faulty = faultsOf(search.project).map(({ file }) => file.fileName);
      if (!prints && !mayHoldMarkers(text)) return faulty;
      if (!byName) return search.filesToWatch(fileName);
      const version = cached(this.indexVersions(), search.project, () => indexVersionFile(search.project));
      if (text.includes(RUNTIME_MODULE) || !version) return search.sources;
      return [version, ...search.filesToWatch(fileName)];
    });
    return [...new Set(files)];
  }

  /** Beside a project whose marks hold by name, one without the plugin must not make us look for plain types. */
  private searchedFor(fileName: string): Config[] {
    const candidates = this.candidates(fileName);
    const configured = candidates.filter(({ project }) => project.configured);
    return configured.length > 0 && configured.every(({ project }) => project.match === "name")
      ? configured
      : candidates;
  }

  /**
   * The environment of any file, whether or not it needs edits. Faulty options are not thrown, but left in
   * `project.diagnostics`.
   */
  environmentOf(fileName: string, compiler?: Compiler): CompileEnvironment {
    const candidates = this.candidates(fileName);
    const ts = compiler ?? classicCompiler(candidates[0]!.project.root);
    const programOf = (config: Config): LazyProgram =>
      (config.program ??= new LazyProgram(ts, config.path, { clock: this.clock }));
    const owner =
      (candidates.length > 1 &&
        candidates.find((config) => programOf(config).commandLine.fileNames.includes(fileName))) ||
      candidates[0]!;
    // The plugin entry may be in a solution's root or in the app's tsconfig, and its rules must not be lost.
    const { project, search } = [owner, ...candidates].find((config) => config.project.configured) ?? owner;
    return { ts, project: project.match === "type" ? project : search.project, program: programOf(owner) };
  }

  /** The nearest tsconfig.json, those that it references, and that of the working directory. */
  private candidates(fileName: string): Config[] {
    const folder = dirname(fileName);
    if (!this.candidatesByFolder.has(folder)) {
      const starts = this.fixed ? [this.fixed] : [nearestConfig(folder), nearestConfig(process.cwd())];
      this.candidatesByFolder.set(folder, [
        ...new Set(starts.flatMap((start) => (start ? buildOrder(start).reverse() : []))),
      ]);
    }
    const paths = this.candidatesByFolder.get(folder)!;
    return (paths.length > 0 ? paths : [undefined]).map((path) => this.config(path));
  }

  private config(path: string | undefined): Config {
    const known = this.configs.get(path);
    if (known && this.checked().has(path)) return known;
    // The version is taken before the files are read, so that one which is saved in between is read again.
    const version = versionOf(known?.project.files ?? (path ? [path] : []));
    if (known?.version === version) {
      this.checked().add(path);
      return known;
    }
    const { clock } = this;
    const project = loadProject(path);
    const compilerKey = digest(
      installedVersion("typescript", project.root) ?? "",
      ...project.files.map((name) => readText(name) ?? ""),
    );
    const [search, results] = [new ProjectSearch(project, { clock }), new ResultCache(project.root, clock)];
    this.configs.set(path, { path, project, search, results, version, compilerKey });
    return this.config(path);
  }
}
