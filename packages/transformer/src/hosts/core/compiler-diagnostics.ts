import { relative } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import type { Finding } from "./format-diagnostics.js";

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
