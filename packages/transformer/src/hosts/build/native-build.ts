/**
 * TypeScript 7 takes no transformers, but it does take a file's text from its caller. It checks the text as written,
 * which also gives the declarations, and emits JavaScript from the edited text.
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { applyToDeclarationText, withTypeTags } from "../../apply/to-declaration-file.js";
import { installedVersion } from "../../config/installed.js";
import { planDeclarations } from "../../read/declarations/plan.js";
import { toFinding, type Finding } from "../core/format-diagnostics.js";
import { ProjectScan } from "../core/project-scan.js";
import { beyondIndex, faultsOf } from "../core/project/project-search.js";
import { inlineThroughEdits, throughEdits } from "../core/source-maps.js";
import { outsideNodeModules, type BuildResult } from "./classic-build.js";
import {
  nativeCompiler,
  type NativeCompiler,
  type NativeConfig,
  type NativeDiagnostic,
  type NativeOutput,
  type NativeProgram,
} from "./native-api.js";

const ERROR_CATEGORY = 1;

function withProgram<T>(
  compiler: NativeCompiler,
  configPath: string,
  texts: ReadonlyMap<string, string> | undefined,
  use: (program: NativeProgram, config: NativeConfig) => T,
): T {
  const session = compiler.open(texts);
  try {
    const config = session.parseConfigFile(configPath);
    // Generated code is JavaScript, and need not pass the user's type checks.
    const options = { ...config.options, noEmitOnError: false };
    return use(
      session.createProgram(config.fileNames, options, { projectReferences: config.projectReferences }),
      config,
    );
  } finally {
    session.close();
  }
}

function nativeFinding(compiler: NativeCompiler, diagnostic: NativeDiagnostic): Finding {
  const { fileName, startPosition: at, code } = diagnostic;
  const where = fileName && at && { file: relative(".", fileName), line: at.line + 1, column: at.character + 1 };
  return { ...where, code, message: compiler.messageOf(diagnostic) };
}

export async function buildNative(configPath: string): Promise<BuildResult> {
  const compiler = await nativeCompiler(dirname(configPath));
  const { options, fileNames, errors, declarations } = withProgram(
    compiler,
    configPath,
    undefined,
    (program, config) => {
      const syntax = program.getSyntacticDiagnostics();
      const semantics =
        syntax.length > 0
          ? []
          : [
              ...program.getProgramDiagnostics(),
              ...program.getGlobalDiagnostics(),
              ...program.getSemanticDiagnostics(),
            ];
      const declarations = program.emitToString(compiler.onlyDeclarations);
      const errors = [...config.errors, ...syntax, ...semantics, ...declarations.diagnostics].filter(
        ({ category }) => category === ERROR_CATEGORY,
      );
      return { options: config.options, fileNames: program.getSourceFileNames(), errors, declarations };
    },
  );

  const scan = new ProjectScan(configPath);
  const plainTypes = scan.marksPlainTypes(fileNames);
  const compiled = scan.compile(fileNames, { plainTypes });
  const ours = [
    ...faultsOf(scan.project),
    ...(installedVersion("@prisma/client", scan.project.root) ? scan.schemaFaults : []),
    ...[...compiled.values()].flatMap(({ diagnostics }) => beyondIndex(scan.project, diagnostics)),
  ];
  const findings = [...errors.map((error) => nativeFinding(compiler, error)), ...ours.map(toFinding)];
  const written: string[] = [];
  const dependencies = [
    ...[...compiled.values()].flatMap((result) => result.dependencies),
    ...outsideNodeModules(fileNames),
    ...(scan.search?.sources ?? []),
  ];
  if (options.noEmit || (options.noEmitOnError && errors.length > 0)) return { findings, written, dependencies };

  const edited = new Map(
    [...compiled]
      .filter(([, { edits }]) => edits.length > 0)
      .map(([name, result]) => [name, result.apply({ keepLines: false })]),
  );
  const texts = new Map([...edited].map(([name, edits]) => [name, edits.toString()]));
  const scripts = withProgram(compiler, configPath, texts, (program) => program.emitToString(compiler.onlyJavaScript));

  const write = (
    { outputFiles }: NativeOutput,
    finish: (path: string, text: string, source: string) => string,
  ): void => {
    for (const [path, { text, sourceFileName = "" }] of outputFiles) {
      if (path.endsWith(".tsbuildinfo")) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, finish(path, text, sourceFileName));
      written.push(path);
    }
  };
  write(scripts, (path, text, source) => {
    const edits = edited.get(source);
    return edits ? (path.endsWith(".map") ? throughEdits : inlineThroughEdits)(text, edits) : text;
  });
  // A file with no marker may name a marked class.
  const declaring = scan.project.declarations && declarations.outputFiles.size > 0 && edited.size > 0;
  const program = declaring ? scan.environment.program.current() : undefined;
  const typed = plainTypes && declarations.outputFiles.size > 0 ? scan.environment.program.current() : undefined;
  write(declarations, (path, text, source) => {
    const plan = program && planDeclarations(scan.environment.ts, program, source);
    const planned = plan ? applyToDeclarationText(scan.environment.ts, path, text, plan) : text;
    return typed ? withTypeTags(scan.environment.ts, typed, source, { fileName: path, text: planned }) : planned;
  });
  return { findings, written, dependencies };
}
