import type MagicString from "magic-string";
import type * as ts from "typescript";
import { writtenAsCommonJs } from "../../apply/module-format.js";
import { applyToText, type TextOptions } from "../../apply/to-text.js";
import type { Compiler } from "../../compiler.js";
import { wholePolicy } from "../../emit/policy-module.js";
import { compileFile, type Compiled } from "../../pipeline.js";
import { importGraphOf } from "./project/import-graph.js";
import type { Made } from "./project/result-cache.js";
import type { CompileEnvironment } from "./project/workspace.js";

export interface TextResult extends Compiled {
  /** The program that was asked for types, if any was. */
  program: ts.Program | undefined;
  apply(options: TextOptions): MagicString;
}

export function compileText(
  { ts, project, program }: CompileEnvironment,
  fileName: string,
  text: string,
  /** The specifier of each shared policy module, by its stamp, in a host that follows imports. */
  sharedPolicies?: ReadonlyMap<string, string | undefined>,
): TextResult {
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  let asked: ts.Program | undefined;
  const shared =
    project.marks && !writtenAsCommonJs(ts, file) ? sharedPolicies?.get(wholePolicy(project).stamp) : undefined;
  const compiled = compileFile(ts, file, {
    project,
    programFor: (each) => (asked = program.programFor(each)),
    sharedPolicy: shared,
  });
  return {
    ...compiled,
    program: asked,
    apply: (options) => applyToText(ts, file, compiled.edits, options),
  };
}

/** What a cache has to know of a result. */
export function inputsOf(ts: Compiler, { dependencies, program }: TextResult): Omit<Made<never>, "value"> {
  return { dependencies, usesProgram: program !== undefined, graph: program && importGraphOf(ts, program) };
}
