/** Loads the modules of one esbuild build after another. A file that has not changed costs one `stat`. */
import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import type { BuildOptions, Loader, OnLoadResult } from "esbuild";
import { decode } from "../../config/text-file.js";
import { editModule } from "../core/edit-module.js";
import { versionOfFile } from "../core/project/file-versions.js";
import type { Workspace } from "../core/project/workspace.js";
import { inlineMapComment } from "../core/source-maps.js";

const LOADERS: Record<string, Loader> = { ".ts": "ts", ".mts": "ts", ".cts": "ts", ".tsx": "tsx", ".jsx": "jsx" };

/** What the results for the files of a folder go by, beside their texts. It is replaced when a part of it changes. */
type FolderState = readonly unknown[];

interface Loaded {
  version: string;
  state: FolderState;
  result: OnLoadResult | undefined;
}

export class EsbuildModules {
  private readonly loaded = new Map<string, Loaded>();
  private readonly states = new Map<string, FolderState>();
  /** The folders whose state has been taken in this build. */
  private readonly entered = new Set<string>();
  /** The projects whose files this build has been told to watch. Any change makes esbuild load every file again. */
  private readonly watched = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly options: BuildOptions,
  ) {}

  startBuild(): void {
    this.workspace.clock.startBuild();
    this.entered.clear();
    this.watched.clear();
  }

  load(path: string): OnLoadResult | undefined {
    const folder = dirname(path);
    const isFirst = !this.entered.has(folder);
    const sources = isFirst ? this.sourcesToWatch(path) : [];
    try {
      if (isFirst) this.enter(folder, path);
      const result = this.resultFor(path, this.states.get(folder)!);
      return sources.length > 0 ? { ...result, watchFiles: sources } : result;
    } catch (error) {
      return { errors: [{ text: (error as Error).message }], watchFiles: [path, ...sources] };
    }
  }

  private sourcesToWatch(path: string): string[] {
    const project = this.workspace.optionFilesFor(path).join();
    if (this.watched.has(project)) return [];
    this.watched.add(project);
    return this.workspace.sourcesAt(dirname(path));
  }

  private enter(folder: string, path: string): void {
    const policies = this.options.bundle ? this.workspace.sharedPoliciesFor(path).values() : [];
    const [state, earlier] = [[...this.workspace.stateFor(path), ...policies], this.states.get(folder)];
    const isSame = earlier?.length === state.length && earlier.every((part, at) => part === state[at]);
    if (!isSame) this.states.set(folder, state);
    this.entered.add(folder);
  }

  private resultFor(path: string, state: FolderState): OnLoadResult | undefined {
    // The file may have been saved since the build started, so the version that the index went by will not do.
    const [version, known] = [versionOfFile(path), this.loaded.get(path)];
    if (known?.version === version && known.state === state) return known.result;
    let readsOthers = false;
    const result = this.compile(path, () => (readsOthers = true));
    if (!readsOthers) this.loaded.set(path, { version, state, result });
    return result;
  }

  private compile(path: string, readsOthers: () => void): OnLoadResult | undefined {
    const { bundle: followsImports = false, loader, sourcemap } = this.options;
    const bytes = readFileSync(path);
    const text = decode(bytes);
    const edited = editModule(this.workspace, path, text, { followsImports, readsOthers, isSaved: true });
    // esbuild would read a file in UTF-16 as text full of NULs.
    if (!edited && !bytes.includes(0)) return undefined;
    const map = sourcemap && edited?.map ? inlineMapComment(edited.map) : "";
    const extension = extname(path);
    return { contents: (edited?.code ?? text) + map, loader: loader?.[extension] ?? LOADERS[extension] ?? "js" };
  }
}
