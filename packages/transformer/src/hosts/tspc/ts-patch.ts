import { dirname, resolve } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { classicCompiler } from "../../config/installed.js";
import { loadProject } from "../../config/project.js";
import { nearestConfig } from "../../config/tsconfig.js";
import { cached } from "../../model/collections.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import type { Project } from "../../model/options.js";
import { supported } from "../../read/compiler-internals.js";
import { astTransformer, type AstHost } from "../core/ast-transformer.js";
import { throwIfAny, toCompilerDiagnostic } from "../core/format-diagnostics.js";
import { ChangeClock } from "../core/project/change-clock.js";
import { LazyProgram } from "../core/project/lazy-program.js";
import { beyondIndex, faultsOf, projectByProgram, ProjectSearch } from "../core/project/project-search.js";
import type { TransformerExtras } from "../core/public-types.js";
import { TspcSession, type PatchedProgram } from "./tspc-session.js";

/** ts-patch asks for a transformer at each call to `emit`, which an incremental build makes for every file. */
const sessions = new WeakMap<ts.Program, TspcSession>();
const transpiled = new Map<string | undefined, { clock: ChangeClock; programs: LazyProgram; search: ProjectSearch }>();

function configPathOf(program: ts.Program): string | undefined {
  const { configFilePath } = program.getCompilerOptions();
  return typeof configFilePath === "string"
    ? resolve(configFilePath)
    : nearestConfig(dirname(resolve(program.getRootFileNames()[0] ?? "x")));
}

/** A host that only transpiles has a program of one file, which knows no imported type. */
function typesFor(
  ts: Compiler,
  project: Project,
  program: ts.Program,
  configPath: string | undefined,
): Pick<AstHost, "project" | "programFor"> {
  if (!program.getCompilerOptions().noResolve)
    return { project: projectByProgram(ts, project, program), programFor: () => program };
  const { clock, programs, search } = cached(transpiled, configPath, () => {
    const options = { clock: new ChangeClock(), compiler: ts };
    return {
      ...options,
      programs: new LazyProgram(ts, configPath, options),
      search: new ProjectSearch(project, options),
    };
  });
  clock.visit(program.getRootFileNames()[0] ?? "");
  const { plainTypes, marks } = search.project;
  return { project: { ...project, plainTypes, marks }, programFor: programs.programFor };
}

export function transformer(
  program: ts.Program,
  config: object = {},
  extras: TransformerExtras = {},
): ts.TransformerFactory<ts.SourceFile> {
  const known = sessions.get(program);
  if (known) return known.transformer;
  const configPath = configPathOf(program);
  // @rollup/plugin-typescript passes a function here.
  const project = loadProject(configPath, typeof config === "object" ? config : undefined, extras.ts);
  const ts = extras.ts ? supported(extras.ts) : classicCompiler(project.root);

  if (extras.library === "tsc" && "originalEmit" in program) {
    const session = new TspcSession(ts, program as PatchedProgram, configPath ?? "tsconfig.json", project);
    sessions.set(program, session);
    return session.transformer;
  }

  // ts-loader and ts-node drop the diagnostics of an emit, so there an error has to be thrown.
  const { addDiagnostic } = extras;
  const report = (diagnostics: readonly Diagnostic[]): void =>
    addDiagnostic && (extras.library ?? "tsc") === "tsc"
      ? diagnostics.forEach((diagnostic) => addDiagnostic(toCompilerDiagnostic(ts, diagnostic)))
      : throwIfAny(diagnostics);
  const types = typesFor(ts, project, program, configPath);
  report(faultsOf(types.project));
  return astTransformer({
    ts,
    ...types,
    onCompiled: (_, { diagnostics }) => report(beyondIndex(types.project, diagnostics)),
  });
}
