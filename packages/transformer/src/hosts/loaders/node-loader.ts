/**
 * Compiles marked files for Node. It does the whole job, types and all, because a loader that was registered earlier,
 * such as tsx's, reads the file for itself and would never see our edits.
 */
import { fileURLToPath, pathToFileURL } from "node:url";
import { withoutQuery } from "../../config/paths.js";
import { Workspace } from "../core/project/workspace.js";
import { transpileFile, type Transpiled } from "../core/transpile-file.js";
import { tsxReporter } from "./watchers.js";

export const workspace = new Workspace(process.env.TSX_TSCONFIG_PATH || undefined);

// A process runs one build of the program, and an edit starts another process.
workspace.clock.startBuild();

const reportToTsx = tsxReporter(workspace);

export function compileForNode(path: string, format: string | null | undefined): Transpiled | undefined {
  reportToTsx(path);
  return transpileFile(workspace, path, format);
}

type LoadHook = <Result>(
  url: string,
  context: { format?: string | null },
  next: (url: string, context: object) => Result,
) => Result | (Transpiled & { shortCircuit: true });

function loadHook(finish: (transpiled: Transpiled) => Transpiled): LoadHook {
  return (url, context, next) => {
    if (!url.startsWith("file:")) return next(url, context);
    const given = fileURLToPath(url);
    const path = withoutQuery(given);
    const transpiled = compileForNode(path, context.format);
    if (!transpiled) return next(url, context);
    return {
      ...finish(transpiled),
      shortCircuit: true,
      ...(path !== given && { responseURL: pathToFileURL(path).href }),
    };
  };
}

const PROLOGUE = /^(?:#!.*\n)?(?:["']use strict["'];)?/;

/**
 * When an asynchronous hook gives the source of a CommonJS module, Node runs it with a reduced `require`, under which
 * packages such as pino fail to load. This gives the module the usual one. It adds no line, so source maps still hold.
 */
function withUsualRequire({ format, source }: Transpiled): Transpiled {
  const replacement = '$&require = require("node:module").createRequire(__filename);';
  return { format, source: format === "commonjs" ? source.replace(PROLOGUE, replacement) : source };
}

/** The hook for Node's asynchronous chain, which finds it under this name. */
export const load = loadHook(withUsualRequire);

/** The hook for the synchronous chain of Node 22.15 and later. */
export const loadSync = loadHook((transpiled) => transpiled);
