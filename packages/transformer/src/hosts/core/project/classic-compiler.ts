import type * as ts from "typescript";
import type { Compiler } from "../../../compiler.js";
import { bundledLibs } from "../../../config/installed.js";

export function createHost(ts: Compiler, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options, true);
  const libs = bundledLibs.get(ts);
  if (libs) {
    const { readFile, fileExists } = host;
    host.getDefaultLibLocation = () => libs.folder;
    host.getDefaultLibFileName = (settings) => `${libs.folder}/${ts.getDefaultLibFileName(settings)}`;
    host.readFile = (fileName) => libs.texts.get(fileName) ?? readFile(fileName);
    host.fileExists = (fileName) => libs.texts.has(fileName) || fileExists(fileName);
  }
  return host;
}

/** Without `plugins`, so that a compiler that ts-patch has patched does not run the transformer a second time. */
export function parseConfig(ts: Compiler, configPath: string, extensions: string[] = []): ts.ParsedCommandLine {
  const errors: ts.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error) };
  const extra = extensions.map((extension) => ({
    extension,
    isMixedContent: false,
    scriptKind: ts.ScriptKind.Deferred,
  }));
  const parsed = ts.getParsedCommandLineOfConfigFile(configPath, undefined, host, undefined, undefined, extra) ?? {
    options: {},
    fileNames: [],
    errors,
  };
  delete parsed.options.plugins;
  return parsed;
}
