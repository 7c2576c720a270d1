import type * as ts from "typescript";

/** TypeScript's classic API. It is always the host's own instance, never one that this package imports. */
export type Compiler = typeof ts;

/** A program that knows a file's types. It may have parsed that file separately. */
export type ProgramSource = (file: ts.SourceFile) => ts.Program;
