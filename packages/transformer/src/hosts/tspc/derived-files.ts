/** Keeps track of the files whose output was made from others, which the compiler knows nothing of. */
import { relative, resolve } from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import type { Project } from "../../model/options.js";
import type { Compiled } from "../../pipeline.js";
import { compilerPath, digest, hashOfFile } from "../core/project/file-versions.js";
import {
  closureOf,
  digestOfInputs,
  importGraphOf,
  type ImportGraph,
  type Inputs,
} from "../core/project/import-graph.js";
import type { BuildRecord } from "./build-info.js";

const hashes = new WeakMap<ts.SourceFile, number>();

export class DerivedFiles {
  private readonly recheck = new Set<string>();
  private readonly derived: Map<string, Inputs & { digest: number }>;
  private programDigest: string | undefined;

  constructor(
    private readonly ts: Compiler,
    private readonly project: Project,
    private readonly program: ts.Program,
    private readonly previous: BuildRecord | undefined,
  ) {
    this.derived = new Map(
      Object.entries(previous?.derived ?? {}).filter(([name]) => program.getSourceFile(this.pathOf(name))),
    );
  }

  /** Nothing has changed in the program since the earlier build. */
  get isUnchanged(): boolean {
    return this.previous?.fingerprint === this.project.fingerprint && this.previous.program === this.digestOfProgram();
  }

  get usesProgram(): boolean {
    return this.recheck.size > 0 || [...this.derived.values()].some(({ usesProgram }) => usesProgram);
  }

  get dependencies(): string[] {
    return [...new Set([...this.derived.values()].flatMap(({ dependencies }) => dependencies))].map((name) =>
      this.pathOf(name),
    );
  }

  /** Whether a file has to be emitted again, though the compiler may not think so. */
  isStale(fileName: string): boolean {
    const { previous, project } = this;
    if (!previous) return false;
    const name = relative(project.root, fileName);
    if (previous.fingerprint !== project.fingerprint || previous.recheck.includes(name)) return true;
    // A file may have been compiled since, by a pass that wrote no JavaScript.
    const known = previous.derived?.[name];
    if (
      !known ||
      (this.isUnchanged && known.dependencies.every((each) => this.program.getSourceFile(this.pathOf(each))))
    )
      return false;
    return known.digest !== this.digestOf(fileName, known);
  }

  note(fileName: string, { usedProgram, dependencies, diagnostics }: Compiled): void {
    const name = relative(this.project.root, fileName);
    const imported = new Set(usedProgram ? closureOf(this.graph(), fileName).map((node) => node.fileName) : []);
    const others = dependencies.filter((each) => !imported.has(each)).map((each) => relative(this.project.root, each));
    const inputs = { usesProgram: usedProgram, dependencies: others };
    const digest = diagnostics.length > 0 ? undefined : this.digestOf(fileName, inputs);
    this.derived.delete(name);
    if (digest === undefined) this.recheck.add(name);
    else if (usedProgram || others.length > 0) this.derived.set(name, { ...inputs, digest });
  }

  record(): BuildRecord {
    const [recheck, derived] = [[...this.recheck], Object.fromEntries(this.derived)];
    return { fingerprint: this.project.fingerprint, recheck, derived, program: this.digestOfProgram() };
  }

  private pathOf(name: string): string {
    return compilerPath(resolve(this.project.root, name));
  }

  private readonly graph = (): ImportGraph => importGraphOf(this.ts, this.program);

  private readonly hashOf = (fileName: string): number => {
    const file = this.program.getSourceFile(fileName);
    return file ? cached(hashes, file, () => hashOfFile(fileName, () => file.text)) : hashOfFile(fileName);
  };

  private digestOf(fileName: string, { dependencies, usesProgram }: Inputs): number | undefined {
    const inputs = { usesProgram, dependencies: dependencies.map((name) => this.pathOf(name)) };
    return digestOfInputs(fileName, inputs, this.graph, this.hashOf);
  }

  private digestOfProgram(): string {
    return (this.programDigest ??= digest(
      this.program
        .getSourceFiles()
        .map(({ fileName }) => this.hashOf(fileName))
        .join(),
    ));
  }
}
