/** Under `tspc`: adds declarations, reports diagnostics, and keeps incremental and watch builds from going stale. */
import { watchFile } from "node:fs";
import type * as ts from "typescript";
import { writingTypeTags } from "../../apply/to-declaration-file.js";
import type { Compiler, ProgramSource } from "../../compiler.js";
import { loadProject } from "../../config/project.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import type { Project } from "../../model/options.js";
import { mayNeedWork } from "../../read/prefilter.js";
import { astTransformer, forDeclarations } from "../core/ast-transformer.js";
import { toCompilerDiagnostic } from "../core/format-diagnostics.js";
import { compilerPath, isInstalled } from "../core/project/file-versions.js";
import { LazyProgram } from "../core/project/lazy-program.js";
import { beyondIndex, faultsOf, projectByProgram, searchOf } from "../core/project/project-search.js";
import { readRecord, writeRecordWith, type BuildRecord } from "./build-info.js";
import { DerivedFiles } from "./derived-files.js";

type Emit = (
  file: ts.SourceFile | undefined,
  write: ts.WriteFileCallback | undefined,
  token: ts.CancellationToken | undefined,
  only: boolean | number | undefined,
  transformers: ts.CustomTransformers | undefined,
  ...rest: unknown[]
) => ts.EmitResult;

/** ts-patch builds its transformers, and then calls `originalEmit` with them. */
export type PatchedProgram = ts.Program & { originalEmit: Emit; writeFile: ts.WriteFileCallback };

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
  private derived!: DerivedFiles;
  private previous: BuildRecord | undefined;
  private pending: ts.SourceFile | undefined;
  private refreshed = false;
  private readonly watching: boolean;
  /** The files that may add to the index and are no part of the program, such as a Prisma schema. */
  private readonly indexedElsewhere: string[];
  private watchedDeclarations = false;
  private timer: NodeJS.Timeout | undefined;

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
    this.watching = Boolean(options.watch) || process.argv.some((argument) => /^(?:-w|--watch)$/i.test(argument));
    if (this.watching) latest.set(configPath, this);
    const found = projectByProgram(ts, project, program);
    const indexed = this.watching && found.marks ? searchOf(project, ts) : undefined;
    this.indexedElsewhere = indexed?.sources.filter((name) => !program.getSourceFile(compilerPath(name))) ?? [];
    this.configure(found, () => program, program);
    this.interceptEmit();

    const sentinel = this.sentinel();
    if (buildInfoPath !== undefined && sentinel)
      writeRecordWith(program, buildInfoPath, sentinel.fileName, () => this.record());
  }

  private configure(project: Project, programFor: ProgramSource, current: ts.Program): void {
    const { ts } = this;
    const report = (diagnostics: readonly Diagnostic[]): void =>
      void this.unreported.push(...diagnostics.map((each) => toCompilerDiagnostic(ts, each)));
    this.project = project;
    this.derived = new DerivedFiles(ts, project, current, this.previous);
    report(faultsOf(project));
    this.watch([
      ...project.files,
      ...this.indexedElsewhere,
      ...this.derived.dependencies.filter((name) => !this.program.getSourceFile(name)),
    ]);
    this.transformer = astTransformer({
      ...{ ts, project, programFor },
      onCompiled: (file, compiled) => {
        const { dependencies, diagnostics } = compiled;
        this.derived.note(file.fileName, compiled);
        // The rules of a compiled class are read from its JavaScript, which is no part of the program.
        this.watch(dependencies.filter((name) => !this.program.getSourceFile(name)));
        report(beyondIndex(project, diagnostics));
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

  /**
   * The file to leave pending in the build info. It is the cheapest to emit, and if possible one that the transformer
   * does not change.
   */
  private sentinel(): ts.SourceFile | undefined {
    if (this.pending) return this.pending;
    const files = this.sources().sort((a, b) => a.text.length - b.text.length);
    return (this.pending = files.find(({ fileName, text }) => !mayNeedWork(fileName, text, this.project)) ?? files[0]);
  }

  private record(): BuildRecord | undefined {
    return this.refreshed ? this.derived.record() : this.previous;
  }

  private staleFiles(): ts.SourceFile[] {
    return this.sources().filter(({ fileName }) => this.derived.isStale(fileName));
  }

  /**
   * Wraps a write callback so that it adds tags to declaration files. If there is none, the compiler would use its
   * host's, so that one is wrapped.
   */
  private tagging(write: ts.WriteFileCallback | undefined): ts.WriteFileCallback | undefined {
    const { ts, program, project } = this;
    return project.plainTypes ? writingTypeTags(ts, program, write ?? program.writeFile) : write;
  }

  private interceptEmit(): void {
    const { ts, program } = this;
    const emit = program.originalEmit;
    const writeIfChanged: ts.WriteFileCallback = (fileName, text, byteOrderMark) => {
      if (ts.sys.readFile(fileName) !== text) ts.sys.writeFile(fileName, text, byteOrderMark);
    };
    program.originalEmit = (file, write, token, only, given, forSignature, ...rest) => {
      const afterDeclarations = [...(given?.afterDeclarations ?? []), forDeclarations(this.transformer)];
      const transformers = { ...given, afterDeclarations };
      // The file that we left pending is all that is left to do. To emit it, the compiler would bind every file.
      const isIdle = only && !forSignature && file === this.sentinel() && this.derived.isUnchanged;
      const result = isIdle
        ? { emitSkipped: false, diagnostics: [] }
        : emit(file, this.tagging(write), token, only, transformers, forSignature, ...rest);
      // The compiler throws away the diagnostics of a pass that only takes a file's signature.
      if (forSignature) return result;
      const refused = program.getCompilerOptions().noEmitOnError && result.emitSkipped && result.diagnostics.length > 0;
      if (!this.refreshed && !refused) {
        for (const stale of file ? this.staleFiles() : [])
          emit(stale, this.tagging(writeIfChanged), token, undefined, transformers);
        this.refreshed = true;
      }
      if (this.derived.usesProgram) this.watchDeclarations();
      if (this.unreported.length === 0) return result;
      const diagnostics = [...result.diagnostics, ...this.unreported.splice(0)];
      if (result.diagnostics.length === 0) this.reported.push(diagnostics);
      return { ...result, diagnostics };
    };
  }

  /** A change to a declaration file that only other declaration files import makes the compiler emit nothing. */
  private watchDeclarations(): void {
    if (this.watchedDeclarations || !this.watching) return;
    this.watchedDeclarations = true;
    const files = this.program.getSourceFiles().filter((file) => file.isDeclarationFile);
    this.watch(files.map(({ fileName }) => fileName).filter((name) => !isInstalled(name)));
  }

  /** Watches files whose changes the compiler would emit nothing for. */
  private watch(fileNames: readonly string[]): void {
    const { configPath } = this;
    for (const fileName of this.watching ? fileNames : []) {
      if (watched.has(`${configPath}\0${fileName}`)) continue;
      watched.add(`${configPath}\0${fileName}`);
      watchFile(fileName, { persistent: false, interval: POLL_INTERVAL_MS }, () =>
        latest.get(configPath)!.reloadSoon(),
      );
    }
  }

  /** One reload serves all the files that a build of another project has written. */
  private reloadSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => latest.get(this.configPath)!.reload(), POLL_INTERVAL_MS).unref();
  }

  /**
   * Emits the stale files again. The options and the types are read from disk, because this program may be older than
   * they are.
   */
  private reload(): void {
    const { ts, program, configPath } = this;
    const saved = new LazyProgram(ts, configPath, { useReferences: true });
    const project = projectByProgram(ts, loadProject(configPath, undefined, ts), saved.current());
    const optionsChanged = project.fingerprint !== this.project.fingerprint;
    this.previous = this.record();
    this.refreshed = false;
    this.configure(project, saved.programFor, saved.current());
    const { diagnostics } = program.emit(this.sentinel(), () => undefined);
    const host = {
      getCanonicalFileName: String,
      getCurrentDirectory: ts.sys.getCurrentDirectory,
      getNewLine: () => ts.sys.newLine,
    };
    ts.sys.write(ts.formatDiagnostics(diagnostics, host));
    if (optionsChanged)
      ts.sys.write(
        `tostringer: the options${project.marks ? " or the marks" : ""} changed, so every file was emitted again.${ts.sys.newLine}`,
      );
  }
}
