/** Gives the readers a type checker on demand, so that a host need not build a program for a file that needs no types. */
import type * as ts from "typescript";
import type { ProgramSource } from "../compiler.js";
import type { Report } from "../model/diagnostics.js";
import type { Declarations } from "./names/declarations.js";
import { pathTo } from "./source.js";

/** The checker, reached only when a type is really needed. */
export class Types {
  /** The other files that the answers came from. */
  readonly dependencies = new Set<string>();
  private loaded: ts.Program | undefined;

  constructor(
    readonly file: ts.SourceFile,
    private readonly load: ProgramSource,
    /** For a fault that only the types show. */
    readonly report: Report = () => undefined,
    private readonly byName?: Declarations,
  ) {}

  /** Marks hold by name alone, so only `protect`, `createPrinter` and `dump` may ask the checker. */
  get isOptional(): boolean {
    return this.byName !== undefined;
  }

  /** What stands in for the checker where that is optional. */
  get declarations(): Declarations {
    return this.byName!;
  }

  get used(): boolean {
    return this.loaded !== undefined;
  }

  get program(): ts.Program {
    return (this.loaded ??= this.load(this.file));
  }

  get checker(): ts.TypeChecker {
    return this.program.getTypeChecker();
  }

  /** The program's own copy of a node. */
  inProgram<Node extends ts.Node>(node: Node): Node {
    const file = this.program.getSourceFile(this.file.fileName);
    if (!file || file === this.file || node.getSourceFile() !== this.file) return node;
    for (const each of pathTo(file, node.end - 1))
      if (each.kind === node.kind && each.pos === node.pos && each.end === node.end) return each as Node;
    return node;
  }

  dependOn(symbol: ts.Symbol | undefined): void {
    for (const declaration of symbol?.declarations ?? []) {
      const file = declaration.getSourceFile();
      if (!this.program.isSourceFileDefaultLibrary(file)) this.dependOnFile(file.fileName);
    }
  }

  dependOnFile(fileName: string): void {
    if (fileName !== this.file.fileName) this.dependencies.add(fileName);
  }
}
