import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { astTransformer } from "./ast-transformer.js";
import { throwIfAny } from "./format-diagnostics.js";
import type { Workspace } from "./project/workspace.js";

/**
 * The transformer for a host that emits with the compiler, but ignores the diagnostics of an emit, and whose program
 * may be stale or missing. Errors are thrown instead.
 */
export function workspaceTransformer(
  ts: Compiler,
  workspace: Workspace,
  hostProgram?: () => ts.Program | undefined,
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    workspace.clock.visit(file.fileName);
    const environment = workspace.environmentFor(file.fileName, file.text, ts);
    if (!environment) return file;
    return astTransformer({
      ...environment,
      programFor: (asked) => {
        const program = hostProgram?.();
        return program?.getSourceFile(asked.fileName) === asked ? program : environment.program.programFor(asked);
      },
      onCompiled: (_, { diagnostics }) => throwIfAny(diagnostics),
    })(context)(file);
  };
}
