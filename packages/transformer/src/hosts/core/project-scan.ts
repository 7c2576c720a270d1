import { resolve } from "node:path";
import { classicCompiler } from "../../config/installed.js";
import { loadProject } from "../../config/project.js";
import { readText } from "../../config/text-file.js";
import type { Diagnostic, TextFile } from "../../model/diagnostics.js";
import type { Project } from "../../model/options.js";
import { mayNeedWork } from "../../read/prefilter.js";
import { mayMarkPlainTypes } from "../../read/types/marking-files.js";
import { marksOf } from "../../read/types/marks.js";
import { parseConfig } from "./project/classic-compiler.js";
import { compilerPath } from "./project/file-versions.js";
import { LazyProgram } from "./project/lazy-program.js";
import {
  schemaFaultsOf,
  searchOf,
  textMarksPlainTypes,
  withMarks,
  withPlainTypes,
  type ProjectSearch,
} from "./project/project-search.js";
import type { CompileEnvironment } from "./project/workspace.js";
import { codeIn, isComponent } from "./script-blocks.js";
import { compileText, type TextResult } from "./text-transformer.js";

/** The code of a source file or a component, under the name that it is compiled by. */
export function codeOf(fileName: string): TextFile | undefined {
  const text = readText(fileName);
  if (text === undefined) return undefined;
  return codeIn(fileName, text);
}

/** Runs the pipeline over the files of one tsconfig, and writes nothing. */
export class ProjectScan {
  /** The project as its options alone describe it. */
  readonly stated: Project;
  /** A bundler builds it, and so reads the projects that it references from their source. */
  readonly bundled: boolean;
  readonly project: Project;
  private loaded: CompileEnvironment | undefined;
  private foundComponents: string[] | undefined;
  private found: string[] | undefined;

  constructor(
    readonly configPath: string,
    { stated = loadProject(configPath), bundled = false } = {},
  ) {
    this.stated = stated;
    this.bundled = bundled;
    this.project = withMarks(stated);
  }

  /** The search that the index came from, if there is one. */
  get search(): ProjectSearch | undefined {
    return this.project.marks && searchOf(this.stated);
  }

  get environment(): CompileEnvironment {
    if (!this.loaded) {
      const ts = classicCompiler(this.project.root);
      this.loaded = {
        ts,
        project: this.project,
        program: new LazyProgram(ts, this.configPath, { useReferences: !this.bundled }),
      };
    }
    return this.loaded;
  }

  /** The project's own source files, with those that only an import brings in. */
  get sources(): string[] {
    if (this.project.match === "name") return (this.found ??= this.sourcesByText());
    if (!this.found) {
      const program = this.environment.program.current();
      const own = program
        .getSourceFiles()
        .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
      this.found = own.map((file) => file.fileName);
    }
    return this.found;
  }

  private sourcesByText(): string[] {
    const { fileNames, options } = this.environment.program.commandLine;
    const { tree } = this.search!;
    const isCompiled = (path: string): boolean =>
      /\.[cm]?tsx?$/.test(path) || (!!options.allowJs && /\.[cm]?jsx?$/.test(path));
    const imported = [...tree.reachedByPath(fileNames.map((name) => resolve(name)))]
      .filter(isCompiled)
      .map(compilerPath);
    return [...new Set([...fileNames, ...imported])].filter((name) => !/\.d\.(?:[\w-]+\.)?[cm]?ts$/.test(name));
  }

  /** The files that a bundler could take from outside the project, such as the source of a linked package. */
  get reachable(): string[] {
    if (this.project.match === "name")
      return [...this.search!.tree.reachedFrom(this.sources.map((name) => resolve(name)))];
    return this.environment.program
      .current()
      .getSourceFiles()
      .map(({ fileName }) => fileName);
  }

  /** The Vue and Svelte components that the tsconfig file includes. */
  get components(): string[] {
    const { ts } = this.environment;
    return (this.foundComponents ??= parseConfig(ts, this.configPath, [".vue", ".svelte"]).fileNames.filter(
      isComponent,
    ));
  }

  /** Whether the project's program, or one of its components, marks a plain type. */
  get hasPlainTypes(): boolean {
    if (this.project.match === "name") return false;
    const { ts, program } = this.environment;
    return marksOf(ts, program.current()).files.size > 0 || this.marksPlainTypes(this.components);
  }

  get schemaFaults(): Diagnostic[] {
    const { ts, program } = this.environment;
    return this.project.match === "name" ? [] : schemaFaultsOf(ts, this.stated, program.current());
  }

  /** Whether any of the files marks a plain type. */
  marksPlainTypes(fileNames: readonly string[]): boolean {
    return (
      this.project.match !== "name" &&
      fileNames.some((fileName) => {
        const text = readText(fileName) ?? "";
        return mayMarkPlainTypes(text) && textMarksPlainTypes(this.project, fileName, text);
      })
    );
  }

  /** The results for those of the files that need work. */
  compile(fileNames: readonly string[], { plainTypes } = { plainTypes: this.hasPlainTypes }): Map<string, TextResult> {
    const results = new Map<string, TextResult>();
    const project = plainTypes ? withPlainTypes(this.project) : this.project;
    for (const fileName of fileNames) {
      const code = /\/node_modules\/|\.d\.[cm]?ts$|\.json$/.test(fileName.replace(this.project.root, ""))
        ? undefined
        : codeOf(fileName);
      if (code && mayNeedWork(code.fileName, code.text, project))
        results.set(fileName, compileText({ ...this.environment, project }, code.fileName, code.text));
    }
    return results;
  }
}
