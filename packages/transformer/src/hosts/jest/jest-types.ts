/** The parts of Jest and ts-jest that are used. They are structural, so that neither has to be installed. */
import type * as ts from "typescript";

export interface JestOptions {
  /** The transformer that compiles TypeScript, alone or with its options. */
  use: string | [name: string, options: object];
  /** The tsconfig file to read the options from. Default: the one nearest to each source file. */
  tsconfig?: string;
}

export interface TransformOptions {
  config: { rootDir: string };
  transformerConfig?: unknown;
}

export type TransformFunction<Result> = (code: string, path: string, options: TransformOptions) => Result;

export interface JestTransformer {
  canInstrument?: boolean;
  getCacheKey?: TransformFunction<string>;
  process: TransformFunction<unknown>;
}

/** ts-jest's compiler. Under `isolatedModules` its program, if it has one, is of a single file. */
export interface JestCompiler {
  program?: ts.Program;
  configSet: { isolatedModules?: boolean; compilerModule: typeof ts; parsedTsConfig: { options: ts.CompilerOptions } };
}

/** A transformer for Jest, and an AST transformer for ts-jest. */
export interface JestEntry {
  createTransformer(options: JestOptions): JestTransformer;
  name: string;
  version: string;
  factory(compiler: JestCompiler): ts.TransformerFactory<ts.SourceFile>;
}
