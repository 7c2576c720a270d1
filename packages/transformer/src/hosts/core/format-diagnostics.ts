import { relative } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { locate, type Diagnostic } from "../../model/diagnostics.js";

/** A diagnostic of ours or of the compiler's, ready to print. */
export interface Finding {
  /** Relative to the working directory. */
  file?: string;
  line?: number;
  column?: number;
  code: number;
  message: string;
}

export function toFinding(diagnostic: Diagnostic): Finding {
  const { file, code, message } = diagnostic;
  return { file: relative(".", file.fileName), ...locate(diagnostic), code, message };
}

export function formatFinding({ file, line, column, code, message }: Finding, error = "error"): string {
  return `${file === undefined ? "" : `${file}(${line},${column}): `}${error} TS${code}: ${message}`;
}

/** For a host with no channel for diagnostics. */
export function throwIfAny(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const error = new Error(diagnostics.map((diagnostic) => formatFinding(toFinding(diagnostic))).join("\n"));
  // The fault is in the user's file; our own frames would only bury it.
  error.stack = `Error: ${error.message}`;
  throw error;
}

/** The code of the compiler's "No inputs were found". A command that has looked at no file must not report success. */
export const NO_INPUTS = 18003;

export function toCompilerDiagnostic(ts: Compiler, { file, start, end, code, message }: Diagnostic): ts.Diagnostic {
  // An incremental build files each diagnostic under its file's `resolvedPath`.
  const paths = { path: file.fileName, resolvedPath: file.fileName };
  const sourceFile =
    "kind" in file ? (file as ts.SourceFile) : Object.assign(ts.parseJsonText(file.fileName, file.text), paths);
  return {
    file: sourceFile,
    start,
    length: end - start,
    code,
    category: ts.DiagnosticCategory.Error,
    messageText: message,
  };
}

export function fromCompilerDiagnostic(ts: Compiler, { file, start = 0, code, messageText }: ts.Diagnostic): Finding {
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  if (!file) return { code, message };
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return { file: relative(".", file.fileName), line: line + 1, column: character + 1, code, message };
}
