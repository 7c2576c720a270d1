/** What each file compiled to, for as long as its text, the options, the index and its other inputs stay the same. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { cached } from "../../../model/collections.js";
import type { ChangeClock } from "./change-clock.js";
import { DiskCache } from "./disk-cache.js";
import { hashOfFile, isInstalled, versionOf } from "./file-versions.js";
import { closureOf, digestOfInputs, type ImportGraph, type Inputs } from "./import-graph.js";

export interface Made<Value> extends Inputs {
  value: Value;
  /** The graph of the program that was asked, if one was. */
  graph?: ImportGraph | undefined;
}

interface Entry<Value> extends Inputs {
  value: Value;
  digest: number;
}

/** An install can lead an import to another folder, and leave the old one as it was. */
const INSTALL_RECORDS = [
  "package-lock.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
  "node_modules/.package-lock.json",
];

function installRecordsAbove(folder: string): string[] {
  const own = INSTALL_RECORDS.map((name) => join(folder, name));
  return dirname(folder) === folder ? own : [...own, ...installRecordsAbove(dirname(folder))];
}

export class ResultCache {
  private readonly disk: DiskCache;
  private readonly hashes: () => Map<string, number>;
  /** It changes when packages are installed. */
  readonly installed: () => string;
  private graph: ImportGraph | undefined;

  constructor(
    private readonly root: string,
    clock: ChangeClock,
  ) {
    this.disk = new DiskCache(root);
    this.hashes = clock.throttled(() => new Map());
    const records = installRecordsAbove(root);
    this.installed = clock.throttled(() => versionOf(records));
  }

  /** `name` tells apart the results that one file has in several hosts. */
  of<Value>(fileName: string, name: string, key: string, make: () => Made<Value>): Inputs & { value: Value } {
    const [entryName, entryKey] = [`${name} ${fileName}`, key + this.installed()];
    const known = this.disk.get<Entry<Value>>(entryName, entryKey);
    if (known && known.digest === this.digestOf(fileName, known)) return known;
    const { graph, ...made } = make();
    if (graph && graph !== this.graph) this.graph = this.disk.set(`imports ${this.root}`, this.installed(), graph);
    const digest = this.digestOf(fileName, made);
    return digest === undefined ? made : this.disk.set(entryName, entryKey, { ...made, digest });
  }

  /** The project's files that a result depends on, and those of installed packages that it was read from. */
  filesOf(fileName: string, { dependencies, usesProgram }: Inputs): string[] {
    const imported = usesProgram ? closureOf(this.currentGraph() ?? [], fileName).map((node) => node.fileName) : [];
    // Vite resolves a file to watch as it does an import, so one that is missing is left out.
    const present = dependencies.filter((name) => existsSync(name));
    return [...present, ...imported.filter((name) => name !== "" && name !== fileName && !isInstalled(name))];
  }

  private currentGraph(): ImportGraph | undefined {
    return (this.graph ??= this.disk.get(`imports ${this.root}`, this.installed()));
  }

  private digestOf(fileName: string, inputs: Inputs): number | undefined {
    const hashes = this.hashes();
    return digestOfInputs(
      fileName,
      inputs,
      () => this.currentGraph(),
      (name) => cached(hashes, name, () => hashOfFile(name)),
    );
  }
}
