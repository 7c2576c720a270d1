/** Finds the options, compiler and program for a file, for hosts that are handed nothing but the file. */
import { dirname, join } from "node:path";
import type { Compiler } from "../../../compiler.js";
import { classicCompiler } from "../../../config/installed.js";
import { loadProject } from "../../../config/project.js";
import { buildOrder, configAt, isFile, nearestConfig } from "../../../config/tsconfig.js";
import { RUNTIME_MODULE } from "../../../model/code.js";
import type { Project } from "../../../model/options.js";
import { mayPrint } from "../../../read/calls/masked-calls.js";
import { mayLog } from "../../../read/names/log-syntax.js";
import { mayHoldMarkers, mayNeedWork } from "../../../read/prefilter.js";
import { throwIfAny } from "../format-diagnostics.js";
import { versionOf } from "./file-versions.js";
import { LazyProgram } from "./lazy-program.js";
import { faultsOf, ProjectSearch, withPlainTypes } from "./project-search.js";
import { sharedPolicyFile } from "./shared-policy.js";

export interface CompileEnvironment {
  ts: Compiler;
  project: Project;
  program: LazyProgram;
}

interface Config {
  path: string | undefined;
  project: Project;
  search: ProjectSearch;
  version: string;
  program?: LazyProgram;
}

/** Packages ship JavaScript that has been compiled already. */
export function isSourceFile(fileName: string): boolean {
  return /\.[cm]?tsx?$/.test(fileName) || (/\.[cm]?jsx?$/.test(fileName) && !/[\\/]node_modules[\\/]/.test(fileName));
}

export class Workspace {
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
    return (
      this.candidates(join(folder, "any.ts"))
        .map(({ search }) => search.projectFor(folder))
        // The modules in that cache may import the shared policy module, which may have been deleted since.
        .map((project) => project.fingerprint + (sharedPolicyFile(project) ? "-shared" : ""))
        .join("-")
    );
  }

  /** Gives `undefined` for a file that needs no work. Throws if the options or the marks of the index are faulty. */
  environmentFor(fileName: string, text: string, compiler?: Compiler): CompileEnvironment | undefined {
    const stated = this.projectsFor(fileName);
    const needsWork = (project: Project): boolean => mayNeedWork(fileName, text, project);
    if (stated.every((project) => project.match === "type" && !needsWork({ ...project, plainTypes: true })))
      return undefined;
    const found = this.searchedFor(fileName).map(({ search }) => search.projectFor(fileName));
    throwIfAny(found.flatMap(faultsOf));
    const plainTypes = found.some((project) => project.plainTypes);
    if (!found.some((project) => needsWork({ ...project, plainTypes }))) return undefined;
    const environment = this.environmentOf(fileName, compiler);
    const isTyped = plainTypes && environment.project.match !== "name";
    return isTyped ? { ...environment, project: withPlainTypes(environment.project) } : environment;
  }

  /** The files in which a mark could change the edits of this file. */
  typeFilesFor(fileName: string, text: string): string[] {
    const files = this.searchedFor(fileName).flatMap(({ project, search }) => {
      const byName = project.match !== "type";
      const prints =
        project.match === "name" ? mayLog(text, project) : mayPrint(text, project) || (byName && mayLog(text, project));
      if (!byName && !prints) return [];
      const faulty = faultsOf(search.projectFor(fileName)).map(({ file }) => file.fileName);
      if (byName && text.includes(RUNTIME_MODULE)) return search.sources;
      return prints || mayHoldMarkers(text) ? search.filesToWatch(fileName) : faulty;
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
    const programOf = (config: Config): LazyProgram => (config.program ??= new LazyProgram(ts, config.path));
    const owner =
      (candidates.length > 1 &&
        candidates.find((config) => programOf(config).commandLine.fileNames.includes(fileName))) ||
      candidates[0]!;
    // The plugin entry may be in a solution's root or in the app's tsconfig, and its rules must not be lost.
    const { project, search } = [owner, ...candidates].find((config) => config.project.configured) ?? owner;
    return { ts, project: project.match === "type" ? project : search.projectFor(fileName), program: programOf(owner) };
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
    // The version is taken before the files are read, so that one which is saved in between is read again.
    const version = versionOf(known?.project.files ?? (path ? [path] : []));
    if (known?.version === version) return known;
    const project = loadProject(path);
    this.configs.set(path, { path, project, search: new ProjectSearch(project), version });
    return this.config(path);
  }
}
