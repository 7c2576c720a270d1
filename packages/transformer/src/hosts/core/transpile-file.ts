/** Takes a marked file all the way to JavaScript, for hosts whose own compiler reads files for itself. */
import type * as ts from "typescript";
import type { ModuleFormat } from "../../apply/holes.js";
import { writtenAsCommonJs } from "../../apply/module-format.js";
import { applyToAst } from "../../apply/to-ast.js";
import type { Compiler } from "../../compiler.js";
import { readText } from "../../config/text-file.js";
import type { Edit } from "../../model/code.js";
import type { TextFile } from "../../model/diagnostics.js";
import { throwIfAny } from "./format-diagnostics.js";
import { compilerPath } from "./project/file-versions.js";
import type { CompileEnvironment, Workspace } from "./project/workspace.js";
import { isSourceFile } from "../../config/paths.js";
import { compileText, inputsOf } from "./text-transformer.js";

export interface Transpiled {
  format: "module" | "commonjs";
  source: string;
}

/** The options that change what a program means, and none of those about where its output goes. */
function transpileOptions(ts: Compiler, options: ts.CompilerOptions, { commonJs }: ModuleFormat): ts.CompilerOptions {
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

/** Gives `undefined` for a file that needs no work. `format` is the host's, where it has decided on one. */
export function transpileFile(workspace: Workspace, path: string, format?: string | null): Transpiled | undefined {
  const fileName = compilerPath(path);
  const text = isSourceFile(fileName) ? readText(fileName) : undefined;
  if (text === undefined) return undefined;
  workspace.clock.visit(fileName);
  const decided = /^(?:module|commonjs)/.exec(format ?? "")?.[0];
  const transpiled = workspace.compiled({ fileName, text, variant: `transpiled-${decided}` }, (environment) => {
    const result = compileText(environment, fileName, text);
    throwIfAny(result.diagnostics);
    const value = result.edits.length > 0 ? transpile(environment, { fileName, text }, result.edits, decided) : null;
    return { ...inputsOf(environment.ts, result), value };
  });
  return transpiled ?? undefined;
}

function transpile(
  { ts, program }: CompileEnvironment,
  file: TextFile,
  edits: readonly Edit[],
  decided: string | undefined,
): Transpiled {
  const { fileName, text } = file;
  const commonJs = decided
    ? decided === "commonjs"
    : writtenAsCommonJs(ts, ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest));
  const { outputText, diagnostics: syntax = [] } = ts.transpileModule(text, {
    fileName,
    reportDiagnostics: true,
    compilerOptions: transpileOptions(ts, program.commandLine.options, { commonJs }),
    transformers: {
      before: [(context) => (parsed) => applyToAst(ts, context, { current: parsed, original: parsed }, edits)],
    },
  });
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
  return { format: commonJs ? "commonjs" : "module", source: outputText };
}
