import type * as ts from "typescript";
import type { Compiler } from "../../../compiler.js";
import type { ChangeClock } from "./change-clock.js";
import { createHost, parseConfig } from "./classic-compiler.js";
import { isInstalled, versionOf, versionOfFile } from "./file-versions.js";

export interface ProgramOptions {
  /** Read referenced projects from their declaration files, as `tsc` does, and not from source, as bundlers do. */
  useReferences?: boolean;
  /** Without one, the files are taken not to change while they are being compiled. */
  clock?: ChangeClock;
}

interface Built {
  program: ts.Program;
  watched: string[];
  version: string;
  /** For each file or folder of the project's that an import was looked for in vain, a test of whether it is there now. */
  missing: Map<string, (path: string) => boolean>;
}

/** Makes a host note the paths that it does not find, since one that appears later can change what an import leads to. */
function notingMissing(host: ts.CompilerHost): Built["missing"] {
  const missing: Built["missing"] = new Map();
  for (const test of ["fileExists", "directoryExists"] as const) {
    const exists = host[test]!.bind(host);
    host[test] = (path) => {
      const isThere = exists(path);
      if (!isThere && !isInstalled(`${path}/`)) missing.set(path, exists);
      return isThere;
    };
  }
  return missing;
}

/** A program for hosts that have none. It is built when a type is first needed, and again when a file has changed. */
export class LazyProgram {
  private config: ts.ParsedCommandLine | undefined;
  private built: Built | undefined;
  private readonly dropIfChanged: () => void;
  private readonly asked = new Set<string>();
  private readonly parsed = new Map<string, { file: ts.SourceFile | undefined; version: string }>();

  constructor(
    private readonly ts: Compiler,
    private readonly configPath: string | undefined,
    private readonly options: ProgramOptions = {},
  ) {
    const look = (): void => void (this.built = this.upToDate() && this.built);
    this.dropIfChanged = options.clock?.throttled(look) ?? (() => undefined);
  }

  get commandLine(): ts.ParsedCommandLine {
    const { ts, configPath } = this;
    const fallback = {
      strict: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    return (this.config ??=
      configPath === undefined ? { options: fallback, fileNames: [], errors: [] } : parseConfig(ts, configPath));
  }

  /** The program of the files as they are saved. */
  current(): ts.Program {
    this.dropIfChanged();
    return this.built?.program ?? this.build();
  }

  /** A program in which the file has the text that the host gave it. */
  readonly programFor = ({ fileName, text }: ts.SourceFile): ts.Program => {
    this.dropIfChanged();
    const program = this.built?.program;
    if (program?.getSourceFile(fileName)?.text === text) return program;
    this.asked.add(fileName);
    return this.build(fileName, text);
  };

  private upToDate(): ts.Program | undefined {
    const { built } = this;
    if (!built || versionOf(built.watched) !== built.version) return undefined;
    return [...built.missing].some(([path, exists]) => exists(path)) ? undefined : built.program;
  }

  private build(fileName?: string, text = ""): ts.Program {
    const { ts, parsed, commandLine } = this;
    const hasJs = [...this.asked].some((name) => /\.[cm]?jsx?$/.test(name));
    const options = { ...commandLine.options, noEmit: true, ...(hasJs && { allowJs: true }) };
    const host = createHost(ts, options);
    const missing = notingMissing(host);
    const { getSourceFile } = host;
    host.getSourceFile = (name, settings) => {
      const version = versionOfFile(name);
      let known = parsed.get(name);
      if (known?.version !== version || (name === fileName && known.file?.text !== text)) {
        known = {
          version,
          file: name === fileName ? ts.createSourceFile(name, text, settings, true) : getSourceFile(name, settings),
        };
        parsed.set(name, known);
      }
      return known.file;
    };
    const rootNames = [...new Set([...commandLine.fileNames, ...this.asked])];
    const program = ts.createProgram({
      rootNames,
      options,
      host,
      projectReferences: this.options.useReferences ? commandLine.projectReferences : undefined,
    });
    const watched = program
      .getSourceFiles()
      .map((file) => file.fileName)
      .filter((name) => !isInstalled(name));
    // A file that was saved while the program was being made must count as changed.
    const version = watched.map((name) => parsed.get(name)?.version ?? versionOfFile(name)).join();
    this.built = { program, watched, version, missing };
    return program;
  }
}
