/** The public type of the ts-patch entry. */
import type * as ts from "typescript";

/** What ts-patch passes beside the program and the plugin entry. */
export interface TransformerExtras {
  ts?: typeof ts;
  library?: string;
  addDiagnostic?(diagnostic: ts.Diagnostic): unknown;
}

export type ProgramTransformer = (
  program: ts.Program,
  config?: object,
  extras?: TransformerExtras,
) => ts.TransformerFactory<ts.SourceFile>;
