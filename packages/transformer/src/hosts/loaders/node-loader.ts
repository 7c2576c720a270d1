/**
 * Compiles marked files for Node. It does the whole job, types and all, because a loader that was registered earlier,
 * such as tsx's, reads the file for itself and would never see our edits.
 */
import { fileURLToPath } from "node:url";
import type * as ts from "typescript";
import { writtenAsCommonJs } from "../../apply/module-format.js";
import type { Compiler } from "../../compiler.js";
import { readText } from "../../config/text-file.js";
import { astTransformer } from "../core/ast-transformer.js";
import { throwIfAny } from "../core/format-diagnostics.js";
import { compileText } from "../core/text-transformer.js";
import { compilerPath, isSourceFile, Workspace } from "../core/workspace.js";

export interface Loaded {
  format: "module" | "commonjs";
  source: string;
  shortCircuit: true;
}

const workspace = new Workspace(process.env.TSX_TSCONFIG_PATH || undefined);

/** The options that change what a program means, and none of those about where its output goes. */
function transpileOptions(ts: Compiler, options: ts.CompilerOptions, commonJs: boolean): ts.CompilerOptions {
  const {
    experimentalDecorators,
    emitDecoratorMetadata,
    jsx,
    jsxFactory,
    jsxFragmentFactory,
    jsxImportSource,
    target = ts.ScriptTarget.ESNext,
  } = options;
  return {
    ...{ experimentalDecorators, emitDecoratorMetadata, jsxFactory, jsxFragmentFactory, jsxImportSource },
    jsx: jsx === undefined || jsx === ts.JsxEmit.Preserve ? ts.JsxEmit.React : jsx,
    target: ts.ScriptTarget.ES2022,
    useDefineForClassFields: options.useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022,
    module: commonJs ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext,
    verbatimModuleSyntax: !commonJs && options.verbatimModuleSyntax,
    esModuleInterop: true,
    inlineSourceMap: true,
    inlineSources: true,
  };
}

/** Gives `undefined` for a file that needs no work. `format` is Node's, where it has decided on one. */
export function loadFile(path: string, format: string | null | undefined): Loaded | undefined {
  const fileName = compilerPath(path);
  const text = isSourceFile(fileName) ? readText(fileName) : undefined;
  const setting = text === undefined ? undefined : workspace.settingFor(fileName, text);
  if (!setting) return undefined;
  const { edits, diagnostics } = compileText(setting, fileName, text!);
  throwIfAny(diagnostics);
  if (edits.length === 0) return undefined;

  const { ts, project, program } = setting;
  const decided = /^(?:module|commonjs)/.exec(format ?? "")?.[0];
  const commonJs = decided
    ? decided === "commonjs"
    : writtenAsCommonJs(ts, ts.createSourceFile(fileName, text!, ts.ScriptTarget.Latest));
  const { outputText, diagnostics: syntax = [] } = ts.transpileModule(text!, {
    fileName,
    reportDiagnostics: true,
    compilerOptions: transpileOptions(ts, program.commandLine.options, commonJs),
    transformers: {
      before: [astTransformer({ ts, project, programFor: program.programFor, onCompiled: () => undefined })],
    },
  });
  const file = { fileName, text: text! };
  throwIfAny(
    syntax
      .filter((each) => each.file)
      .map(({ code, start = 0, messageText }) => ({
        file,
        start,
        end: start,
        code,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      })),
  );
  return { format: commonJs ? "commonjs" : "module", source: outputText, shortCircuit: true };
}

/** A `load` hook, for Node's synchronous and asynchronous chains alike. */
export function load<Result>(
  url: string,
  context: { format?: string | null },
  next: (url: string, context: object) => Result,
): Result | Loaded {
  return (url.startsWith("file:") && loadFile(fileURLToPath(url), context.format)) || next(url, context);
}
