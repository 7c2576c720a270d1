import type * as ts from "typescript";
import { applyToAst } from "../../apply/to-ast.js";
import { applyToDeclarationAst } from "../../apply/to-declaration-file.js";
import type { Compiler, ProgramSource } from "../../compiler.js";
import type { Project } from "../../model/options.js";
import { compileFile, type Compiled } from "../../pipeline.js";
import { planDeclarations } from "../../read/declarations/plan.js";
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
  function compile(original: ts.SourceFile): Compiled | undefined {
    if (!results.has(original) && mayNeedWork(original.fileName, original.text, project)) {
      const compiled = compileFile(ts, original, { project, programFor });
      onCompiled(original, compiled);
      results.set(original, compiled);
    }
    return results.get(original);
  }

  return (context) => (file) => {
    const original = ts.getOriginalNode(file);
    if (!ts.isSourceFile(original)) return file;
    // Even for declarations alone, so that faults are reported.
    const { edits = [] } = compile(original) ?? {};
    if (!file.isDeclarationFile)
      return edits.length > 0 ? applyToAst(ts, context, { current: file, original }, edits) : file;
    const plan = project.declarations && planDeclarations(ts, programFor(original), original.fileName);
    return plan ? applyToDeclarationAst(ts, context, file, plan) : file;
  };
}

/** The same transformer, under the type that `afterDeclarations` asks for. */
export function forDeclarations(
  transformer: ts.TransformerFactory<ts.SourceFile>,
): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  return transformer as ts.TransformerFactory<ts.SourceFile | ts.Bundle>;
}
