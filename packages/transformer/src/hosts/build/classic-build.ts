import { writingTypeTags } from "../../apply/to-declaration-file.js";
import { classicCompiler } from "../../config/installed.js";
import { loadProject } from "../../config/project.js";
import { astTransformer, forDeclarations } from "../core/ast-transformer.js";
import { fromCompilerDiagnostic, toFinding, type Finding } from "../core/format-diagnostics.js";
import { createHost, parseConfig } from "../core/project/classic-compiler.js";
import { isInstalled } from "../core/project/file-versions.js";
import { beyondIndex, faultsOf, projectByProgram, searchOf } from "../core/project/project-search.js";

export interface BuildResult {
  findings: Finding[];
  written: string[];
  /** The files that rules were read from, which the tsconfig file need not name. */
  dependencies: string[];
}

/**
 * The files to watch for new tags. Any file of a workspace may gain one, even in a package that the tsconfig file does
 * not reference.
 */
export function outsideNodeModules(fileNames: readonly string[]): string[] {
  return fileNames.filter((fileName) => !isInstalled(fileName));
}

/** Type-checks and emits a whole project with TypeScript 5 or 6. */
export function buildClassic(configPath: string): BuildResult {
  const stated = loadProject(configPath);
  const ts = classicCompiler(stated.root);
  const config = parseConfig(ts, configPath);
  const { options, projectReferences, fileNames: rootNames } = config;
  const host = createHost(ts, options);
  const program = ts.createProgram({
    rootNames,
    options,
    host,
    projectReferences,
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
  });

  const project = projectByProgram(ts, stated, program);
  const ours = faultsOf(project);
  const written: string[] = [];
  const dependencies = outsideNodeModules(program.getSourceFiles().map(({ fileName }) => fileName));
  if (project.marks) dependencies.push(...searchOf(stated).sources);
  const transformer = astTransformer({
    ts,
    project,
    programFor: () => program,
    onCompiled: (_, compiled) => {
      ours.push(...beyondIndex(project, compiled.diagnostics));
      dependencies.push(...compiled.dependencies);
    },
  });
  const checked = ts.getPreEmitDiagnostics(program);
  const write: typeof host.writeFile = (fileName, ...rest) => {
    written.push(fileName);
    host.writeFile(fileName, ...rest);
  };
  const emitted = program.emit(
    undefined,
    project.plainTypes ? writingTypeTags(ts, program, write) : write,
    undefined,
    undefined,
    {
      before: [transformer],
      afterDeclarations: [forDeclarations(transformer)],
    },
  );
  const theirs = ts.sortAndDeduplicateDiagnostics([...checked, ...emitted.diagnostics]);
  return {
    findings: [...theirs.map((each) => fromCompilerDiagnostic(ts, each)), ...ours.map(toFinding)],
    written,
    dependencies,
  };
}
