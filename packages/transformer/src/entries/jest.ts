/** An AST transformer for ts-jest: `astTransformers: { before: ["@tostringer/transformer/jest"] }`. */
import type * as ts from "typescript";
import { astTransformer } from "../hosts/core/ast-transformer.js";
import { throwIfAny } from "../hosts/core/format-diagnostics.js";
import { compilerPath, Workspace } from "../hosts/core/workspace.js";

/** The parts of ts-jest's compiler that are used. It has no program under `isolatedModules`. */
export interface JestCompiler {
  program?: ts.Program;
  configSet: { compilerModule: typeof ts; parsedTsConfig: { options: ts.CompilerOptions } };
}

const workspaces = new Map<unknown, Workspace>();

export const name: string = "tostringer";

/** Part of ts-jest's cache key, so that a change to a shared file of options is not lost behind cached output. */
export const version: string = new Workspace()
  .projectsFor(compilerPath("any.ts"))
  .map((project) => project.fingerprint)
  .join();

export function factory(compiler: JestCompiler): ts.TransformerFactory<ts.SourceFile> {
  const { compilerModule, parsedTsConfig } = compiler.configSet;
  const configPath = parsedTsConfig.options.configFilePath as string | undefined;
  if (!workspaces.has(configPath)) workspaces.set(configPath, new Workspace(configPath));

  return (context) => (file) => {
    const setting = workspaces.get(configPath)!.settingFor(file.fileName, file.text, compilerModule);
    if (!setting) return file;
    return astTransformer({
      ...setting,
      programFor: (asked) =>
        compiler.program?.getSourceFile(asked.fileName) === asked
          ? compiler.program
          : setting.program.programFor(asked),
      onCompiled: (_, { diagnostics }) => throwIfAny(diagnostics),
    })(context)(file);
  };
}
