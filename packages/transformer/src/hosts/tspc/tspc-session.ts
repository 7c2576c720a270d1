/** Under `tspc`: adds declarations, reports diagnostics, and keeps incremental and watch builds from going stale. */
import { watchFile } from "node:fs";
import { relative } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { loadProject } from "../../config/project.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import type { Project } from "../../model/options.js";
import { astTransformer, forDeclarations } from "../core/ast-transformer.js";
import { readRecord, writeRecordWith, type BuildRecord } from "./build-info.js";
import { toCompilerDiagnostic } from "../core/compiler-diagnostics.js";

type Emit = (
  file: ts.SourceFile | undefined,
  write: ts.WriteFileCallback | undefined,
  token: ts.CancellationToken | undefined,
  only: boolean | number | undefined,
  transformers: ts.CustomTransformers | undefined,
  ...rest: unknown[]
) => ts.EmitResult;

/** ts-patch builds its transformers, and then calls `originalEmit` with them. */
export type PatchedProgram = ts.Program & { originalEmit: Emit };

/** The compiler's `EmitOnly.Js`. */
const ONLY_JAVASCRIPT = 0;
const POLL_INTERVAL_MS = 250;

/** In watch mode, the newest session of each tsconfig file. */
const latest = new Map<string, TspcSession>();
const watched = new Set<string>();

export class TspcSession {
  transformer!: ts.TransformerFactory<ts.SourceFile>;
  private project!: Project;
  private readonly unreported: ts.Diagnostic[] = [];
  /** The arrays in which the compiler keeps what we reported. */
  private readonly reported: ts.Diagnostic[][] = [];
  private readonly recheck = new Set<string>();
  private previous: BuildRecord | undefined;
  private refreshed = false;

  constructor(
    private readonly ts: Compiler,
    private readonly program: PatchedProgram,
    private readonly configPath: string,
    project: Project,
  ) {
    const options = program.getCompilerOptions();
    const buildInfoPath =
      options.incremental || options.composite ? ts.getTsBuildInfoEmitOutputFilePath(options) : undefined;
    const earlier = latest.get(configPath);
    for (const diagnostics of earlier?.reported ?? []) diagnostics.length = 0;
    this.previous = earlier ? earlier.record() : buildInfoPath === undefined ? undefined : readRecord(buildInfoPath);
    this.configure(project);
    this.interceptEmit();

    const [sentinel] = this.sources().sort((a, b) => a.text.length - b.text.length);
    if (buildInfoPath !== undefined && sentinel)
      writeRecordWith(program, buildInfoPath, sentinel.fileName, () => this.record());
    if (options.watch || process.argv.some((argument) => /^(?:-w|--watch)$/i.test(argument))) this.watchOptions();
  }

  private configure(project: Project): void {
    const { ts, program } = this;
    const report = (diagnostics: readonly Diagnostic[]): void =>
      void this.unreported.push(...diagnostics.map((each) => toCompilerDiagnostic(ts, each)));
    this.project = project;
    report(project.diagnostics);
    this.transformer = astTransformer({
      ...{ ts, project, programFor: () => program },
      onCompiled: (file, { usedTypes, diagnostics }) => {
        if (usedTypes || diagnostics.length > 0) this.recheck.add(relative(project.root, file.fileName));
        report(diagnostics);
      },
    });
  }

  private sources(): ts.SourceFile[] {
    const { program } = this;
    return program
      .getSourceFiles()
      .filter(
        (file) =>
          !file.isDeclarationFile && !file.fileName.endsWith(".json") && !program.isSourceFileFromExternalLibrary(file),
      );
  }

  private record(): BuildRecord | undefined {
    return this.refreshed ? { fingerprint: this.project.fingerprint, recheck: [...this.recheck] } : this.previous;
  }

  private staleFiles(): ts.SourceFile[] {
    const { previous, project } = this;
    if (!previous) return [];
    if (previous.fingerprint !== project.fingerprint) return this.sources();
    const names = new Set(previous.recheck);
    return this.sources().filter((file) => names.has(relative(project.root, file.fileName)));
  }

  private interceptEmit(): void {
    const { program } = this;
    const emit = program.originalEmit;
    program.originalEmit = (file, write, token, only, transformers, ...rest) => {
      const afterDeclarations = [...(transformers?.afterDeclarations ?? []), forDeclarations(this.transformer)];
      const result = emit(file, write, token, only, { ...transformers, afterDeclarations }, ...rest);
      // A pass for declarations alone may be one whose diagnostics the compiler throws away.
      if (only && !program.getCompilerOptions().emitDeclarationOnly) return result;
      if (!this.refreshed && !(result.emitSkipped && program.getCompilerOptions().noEmitOnError)) {
        for (const stale of file ? this.staleFiles() : [])
          if (stale !== file) emit(stale, undefined, token, ONLY_JAVASCRIPT, transformers);
        this.refreshed = true;
      }
      if (this.unreported.length === 0) return result;
      const diagnostics = [...result.diagnostics, ...this.unreported.splice(0)];
      if (result.diagnostics.length === 0) this.reported.push(diagnostics);
      return { ...result, diagnostics };
    };
  }

  /** The compiler sees a change to our options as no change at all. */
  private watchOptions(): void {
    const { configPath } = this;
    latest.set(configPath, this);
    for (const fileName of this.project.files) {
      if (watched.has(`${configPath}\0${fileName}`)) continue;
      watched.add(`${configPath}\0${fileName}`);
      watchFile(fileName, { persistent: false, interval: POLL_INTERVAL_MS }, () => latest.get(configPath)!.reload());
    }
  }

  private reload(): void {
    const { ts, program } = this;
    const project = loadProject(this.configPath);
    if (project.fingerprint === this.project.fingerprint) return;
    this.configure(project);
    this.watchOptions();
    const { diagnostics } = program.emit(undefined, undefined, undefined, ONLY_JAVASCRIPT as unknown as boolean);
    const host = {
      getCanonicalFileName: String,
      getCurrentDirectory: ts.sys.getCurrentDirectory,
      getNewLine: () => ts.sys.newLine,
    };
    ts.sys.write(
      `${ts.formatDiagnostics(diagnostics, host)}tostringer: the options changed, so every file was emitted again.${ts.sys.newLine}`,
    );
  }
}
