/** Which files a file's types can come from, so that an edit makes only their results stale. */
import type ts from "typescript";
import type { Compiler } from "../../../compiler.js";
import { cached } from "../../../model/collections.js";
import { moduleSpecifiersOf } from "../../../read/compiler-internals.js";
import { hashOfFile } from "./file-versions.js";

/** A number that changes with a file's content. */
export type HashOf = (fileName: string) => number;

interface GraphNode {
  fileName: string;
  /** The content that `imports` was read from. */
  hash: number;
  /** Their positions in the graph. It is `null` if a file of the project's was not found, and so may yet appear. */
  imports: number[] | null;
}

/** It is JSON. The first node stands for the global declarations, which every file sees. */
export type ImportGraph = GraphNode[];

/** A bundler loads these, and they have no types. */
const ASSET = /\.(?![cm]?[jt]sx?$)\w+(?:\?\w+)?$/;
const PROJECT_PATH = /^(?:[.#~]|@\/)/;

function isGlobal(ts: Compiler, file: ts.SourceFile): boolean {
  return !ts.isExternalModule(file) || /\bdeclare (?:global|module)\b/.test(file.text);
}

const graphs = new WeakMap<ts.Program, ImportGraph>();

export function importGraphOf(ts: Compiler, program: ts.Program): ImportGraph {
  return cached(graphs, program, () => {
    const checker = program.getTypeChecker();
    const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
    const positions = new Map(files.map((file, at) => [file, at + 1]));
    const importsOf = (file: ts.SourceFile): GraphNode["imports"] => {
      const found = new Set([0]);
      for (const specifier of moduleSpecifiersOf(file)) {
        const module = checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile();
        if (module) found.add(positions.get(module) ?? 0);
        else if (!file.isDeclarationFile && PROJECT_PATH.test(specifier.text) && !ASSET.test(specifier.text))
          return null;
      }
      return [...found];
    };
    const globals = files.filter((file) => isGlobal(ts, file)).map((file) => positions.get(file)!);
    return [
      { fileName: "", hash: 0, imports: globals },
      ...files.map((file) => ({
        fileName: file.fileName,
        hash: hashOfFile(file.fileName, () => file.text),
        imports: importsOf(file),
      })),
    ];
  });
}

const positionsByGraph = new WeakMap<ImportGraph, Map<string, number>>();

/** A file and all that it imports, however indirectly. An edit to an alias or a re-export in any of them can change a type. */
export function closureOf(graph: ImportGraph, fileName: string): GraphNode[] {
  const positions = cached(positionsByGraph, graph, () => new Map(graph.map((node, at) => [node.fileName, at])));
  const isFound = new Uint8Array(graph.length);
  const found = positions.has(fileName) ? [graph[positions.get(fileName)!]!] : [];
  for (const { imports } of found) {
    for (const at of imports ?? []) {
      if (!isFound[at]) found.push(graph[at]!);
      isFound[at] = 1;
    }
  }
  return found;
}

/** What a result was made from, beside its own file and the options. */
export interface Inputs {
  dependencies: string[];
  /** The checker was asked, so all that the file imports counts too. */
  usesProgram: boolean;
}

const MODULUS = 2 ** 50;

/** It changes with any of the inputs. It is `undefined` if the graph cannot vouch for them. */
export function digestOfInputs(
  fileName: string,
  inputs: Inputs,
  graph: () => ImportGraph | undefined,
  hashOf: HashOf,
): number | undefined {
  const nodes = inputs.usesProgram ? closureOf(graph() ?? [], fileName) : [];
  const isOutdated = (node: GraphNode): boolean =>
    !node.imports || (node.fileName !== "" && node.hash !== hashOf(node.fileName));
  if (inputs.usesProgram && (nodes.length === 0 || nodes.some(isOutdated))) return undefined;
  const add = (sum: number, hash: number): number => (sum + hash) % MODULUS;
  return inputs.dependencies.map(hashOf).reduce(
    add,
    nodes.reduce((sum, { hash }) => add(sum, hash), 0),
  );
}
