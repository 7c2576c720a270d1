/**
 * Compiles marked files for Node. It does the whole job, types and all, because a loader that was registered earlier,
 * such as tsx's, reads the file for itself and would never see our edits.
 */
import { fileURLToPath } from "node:url";
import { Workspace } from "../core/project/workspace.js";
import { transpileFile, type Transpiled } from "../core/transpile-file.js";

export const workspace = new Workspace(process.env.TSX_TSCONFIG_PATH || undefined);

/** A `load` hook, for Node's synchronous and asynchronous chains alike. */
export function load<Result>(
  url: string,
  context: { format?: string | null },
  next: (url: string, context: object) => Result,
): Result | (Transpiled & { shortCircuit: true }) {
  const transpiled = url.startsWith("file:") && transpileFile(workspace, fileURLToPath(url), context.format);
  return transpiled ? { ...transpiled, shortCircuit: true } : next(url, context);
}
