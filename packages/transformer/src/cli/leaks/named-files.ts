/** The files that are named on the command line, such as those that a commit changes. */
import { realpathSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import type * as ts from "typescript";
import { isFile } from "../../config/tsconfig.js";
import { addTo } from "../../model/collections.js";
import type { Codebase } from "../../read/calls/codebase.js";
import { UsageError } from "../output.js";

const CONFIG_FILE = /[tj]sconfig[\w.-]*\.json$/;
const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;

/** Whether arguments start with a file to search, and not with the project that may follow `-b`. */
export function startsWithFile([first]: readonly string[]): boolean {
  return first !== undefined && isFile(first) && !CONFIG_FILE.test(first);
}

export class NamedFiles {
  private readonly paths: string[];

  /** `optionFiles` are those that the projects' options come from. */
  constructor(
    private readonly given: readonly string[],
    private readonly optionFiles: readonly string[],
  ) {
    const missing = given.find((path) => !statSync(path, { throwIfNoEntry: false }));
    if (missing !== undefined)
      throw new UsageError(
        `${missing} does not exist. Correct the path. With git diff, pass --relative and --diff-filter=d.`,
      );
    // A change to the options can cause a leak in any file.
    const options = new Set(optionFiles.map((path) => resolve(path)));
    const meansAll = given.some((path) => CONFIG_FILE.test(path) || options.has(resolve(path)));
    this.paths = meansAll ? [] : given.flatMap((path) => [resolve(path), realpathSync(path)]);
  }

  /** Whether a file was named, or lies in a folder that was. If none was named, all are meant. */
  has(file: string): boolean {
    const path = resolve(file);
    return this.paths.length === 0 || this.paths.some((each) => path === each || path.startsWith(each + sep));
  }

  /** The source and tsconfig files that were named, and are not among those that were searched. */
  outside(searched: readonly string[]): string[] {
    const known = new Set([...searched, ...this.optionFiles.filter(isFile)].map((file) => realpathSync(file)));
    return this.given.filter(
      (path) => (SOURCE_FILE.test(path) || CONFIG_FILE.test(path)) && !known.has(realpathSync(path)),
    );
  }

  /** The named files, and those that import one, however indirectly. A change in the first can cause a leak in the rest. */
  withImporters({ ts, checker }: Codebase, files: readonly ts.SourceFile[]): ts.SourceFile[] {
    const reached = new Set<ts.Node>(files.filter(({ fileName }) => this.has(fileName)));
    if (reached.size === files.length) return [...files];
    const importers = new Map<ts.Node | undefined, ts.SourceFile[]>();
    for (const file of files) {
      for (const statement of file.statements) {
        const specifier =
          (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) && statement.moduleSpecifier;
        if (specifier) addTo(importers, checker.getSymbolAtLocation(specifier)?.valueDeclaration, file);
      }
    }
    for (const file of reached) for (const importer of importers.get(file) ?? []) reached.add(importer);
    return files.filter((file) => reached.has(file));
  }
}
