import type * as ts from "typescript";
import { applyToAst } from "../../apply/to-ast.js";
import { declareInAst } from "../../apply/to-declarations.js";
import type { Compiler, ProgramSource } from "../../compiler.js";
import type { Project } from "../../model/options.js";
import { compileFile, type Compiled } from "../../pipeline.js";
import { mayNeedWork } from "../../read/prefilter.js";

export interface AstHost {
  ts: Compiler;
  project: Project;
  programFor: ProgramSource;
  /** Called once for each file that needed work. */
  onCompiled(file: ts.SourceFile, compiled: Compiled): void;
}

/** One transformer for both `before` and `afterDeclarations`. */
export function astTransformer({ ts, project, programFor, onCompiled }: AstHost): ts.TransformerFactory<ts.SourceFile> {
  const results = new WeakMap<ts.SourceFile, Compiled>();
  return (context) => (file) => {
    const original = ts.getOriginalNode(file);
    if (!ts.isSourceFile(original) || !mayNeedWork(original.fileName, original.text, project)) return file;
    let compiled = results.get(original);
    if (!compiled) {
      compiled = compileFile(ts, original, project, programFor);
      onCompiled(original, compiled);
      results.set(original, compiled);
    }
    if (compiled.edits.length === 0) return file;
    return file.isDeclarationFile
      ? declareInAst(ts, context, file, compiled)
      : applyToAst(ts, context, file, original, compiled.edits);
  };
}

/** The same transformer, under the type that `afterDeclarations` asks for. */
export function forDeclarations(
  transformer: ts.TransformerFactory<ts.SourceFile>,
): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  return transformer as ts.TransformerFactory<ts.SourceFile | ts.Bundle>;
}
