import { relative } from "node:path";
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
