/** The part of TypeScript 7's API that a build needs, loaded from the user's own installation. */
import { pathToFileURL } from "node:url";
import { requireFrom } from "../../config/installed.js";

export interface NativeDiagnostic {
  fileName?: string;
  startPosition?: { line: number; character: number };
  code: number;
  category: number;
}

export interface NativeOutput {
  diagnostics: readonly NativeDiagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

export interface NativeProgram {
  getSourceFileNames(): readonly string[];
  getProgramDiagnostics(): readonly NativeDiagnostic[];
  getGlobalDiagnostics(): readonly NativeDiagnostic[];
  getSyntacticDiagnostics(): readonly NativeDiagnostic[];
  getSemanticDiagnostics(): readonly NativeDiagnostic[];
  emitToString(only: number): NativeOutput;
}

export interface NativeConfig {
  fileNames: string[];
  options: Record<string, unknown>;
  projectReferences?: unknown[];
  errors: NativeDiagnostic[];
}

export interface NativeSession {
  parseConfigFile(path: string): NativeConfig;
  createProgram(roots: string[], options: object, extra: { projectReferences?: unknown[] }): NativeProgram;
  close(): void;
}

export interface NativeCompiler {
  /** Starts a compiler that sees `texts` in place of those files. */
  open(texts?: ReadonlyMap<string, string>): NativeSession;
  messageOf(diagnostic: NativeDiagnostic): string;
  onlyJavaScript: number;
  onlyDeclarations: number;
}

const UNCHANGED = [
  "directoryExists",
  "fileExists",
  "getAccessibleEntries",
  "realpath",
  "stat",
  "writeFile",
  "removeFile",
];

export async function nativeCompiler(folder: string): Promise<NativeCompiler> {
  const entry = (name: string): string => pathToFileURL(requireFrom(folder).resolve(`typescript/${name}`)).href;
  const { API, EmitOnly, flattenDiagnosticMessage } = await import(entry("sync"));
  const { useOS } = (await import(entry("fs"))).serverFS;
  const passThrough = Object.fromEntries(UNCHANGED.map((name) => [name, useOS]));
  return {
    open: (texts) =>
      new API({ cwd: folder, fs: texts && { ...passThrough, readFile: (path: string) => texts.get(path) ?? useOS } }),
    messageOf: (diagnostic) => flattenDiagnosticMessage(diagnostic, "\n"),
    onlyJavaScript: EmitOnly.OnlyJs,
    onlyDeclarations: EmitOnly.OnlyDts,
  };
}
