import { loadProject } from "../../config/project.js";
import { readText } from "../../config/text-file.js";
import type { Project } from "../../model/options.js";
import { mayNeedWork } from "../../read/prefilter.js";
import { classicCompiler } from "./classic-compiler.js";
import { LazyProgram } from "./lazy-program.js";
import { compileText, type TextResult } from "./text-transformer.js";
import type { Setting } from "./workspace.js";

/** Runs the pipeline over the files of one tsconfig, and writes nothing. */
export class ProjectScan {
  readonly project: Project;
  private loaded: Setting | undefined;
  private found: string[] | undefined;

  constructor(readonly configPath: string) {
    this.project = loadProject(configPath);
  }

  get setting(): Setting {
    if (!this.loaded) {
      const ts = classicCompiler(this.project.root);
      this.loaded = { ts, project: this.project, program: new LazyProgram(ts, this.configPath, true) };
    }
    return this.loaded;
  }

  /** The project's own source files, with those that only an import brings in. */
  get sources(): string[] {
    if (!this.found) {
      const program = this.setting.program.current();
      const own = program
        .getSourceFiles()
        .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
      this.found = own.map((file) => file.fileName);
    }
    return this.found;
  }

  /** The results for those of the files that need work. */
  compile(fileNames: readonly string[]): Map<string, TextResult> {
    const results = new Map<string, TextResult>();
    for (const fileName of fileNames) {
      const text = /\/node_modules\/|\.d\.[cm]?ts$|\.json$/.test(fileName.replace(this.project.root, ""))
        ? undefined
        : readText(fileName);
      if (text !== undefined && mayNeedWork(fileName, text, this.project))
        results.set(fileName, compileText(this.setting, fileName, text));
    }
    return results;
  }
}
