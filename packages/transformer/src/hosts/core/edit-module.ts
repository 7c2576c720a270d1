/** What a host does with a module that another compiler will get next: it is given source, and gives back source. */
import { existsSync } from "node:fs";
import { readText } from "../../config/text-file.js";
import { CODES, type Diagnostic, type TextFile } from "../../model/diagnostics.js";
import { mayHoldMarkers } from "../../read/prefilter.js";
import { throwIfAny } from "./format-diagnostics.js";
import { compilerPath, isInstalled } from "./project/file-versions.js";
import { closureOf } from "./project/import-graph.js";
import { specifierOf } from "./project/shared-policy.js";
import type { Request, Workspace } from "./project/workspace.js";
import { isSourceFile } from "../../config/paths.js";
import { codeIn, isComponent } from "./script-blocks.js";
import { compileText, inputsOf, type TextResult } from "./text-transformer.js";

export interface Edited {
  code: string;
  map: { version: number; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string } | null;
}

export function tooLate(file: TextFile): Diagnostic {
  const message =
    "Another plugin or loader handled this file before tostringer saw its markers. List tostringer first.";
  return { file, start: 0, end: 0, code: CODES.ranTooLate, message };
}

/** Markers, and the modifiers that keep a member from printing: a compiler that ran earlier may have dropped either. */
function countMarkers(text: string): number {
  return text.match(/@\w*(?:[oO]utput|[oO]ptionsToString)|createPrinter\s*<|\b(?:private|protected)\s/g)?.length ?? 0;
}

/** The text to compile, given what the host read. It throws if markers were lost on the way. */
function intactText(fileName: string, code: string): string {
  const text = code.replace(/^\ufeff/, "");
  const saved = readText(fileName);
  if (saved === undefined || saved === text) return text;
  // Hosts read every file as UTF-8, which turns UTF-16 into text full of NULs.
  if (code.includes("\0") && !saved.includes("\0")) return saved;
  if (mayHoldMarkers(saved) && countMarkers(text) < countMarkers(saved))
    throwIfAny([tooLate({ fileName, text: saved })]);
  return text;
}

export interface EditOptions extends Pick<Request, "readsOthers"> {
  /**
   * Called with each other file that the result depends on. That happens before any error is thrown, so that a watcher
   * rebuilds when the error is fixed.
   */
  dependOn?: ((fileName: string) => void) | undefined;
  /** The host follows the imports of the result, so it can import one policy module that all files share. */
  followsImports?: boolean;
  /** `code` is the text of the saved file, so nothing can have been lost from it. */
  isSaved?: boolean;
}

/** Gives `undefined` if the module stays as it is. */
export function editModule(
  workspace: Workspace,
  path: string,
  code: string,
  { dependOn, readsOthers, followsImports, isSaved }: EditOptions = {},
): Edited | undefined {
  const fileName = compilerPath(path);
  if (!isSourceFile(fileName) && !isComponent(fileName)) return undefined;
  workspace.clock.visit(fileName);
  const text = isSaved ? code : intactText(fileName, code);
  const unedited = code.endsWith(text) ? undefined : { code: text, map: null };
  const script = codeIn(fileName, text);

  // The option files are watched even for a file that needs no edits, because new options could change that.
  if (dependOn) workspace.optionFilesFor(fileName).forEach((each) => dependOn(each));
  if (dependOn) workspace.typeFilesFor(fileName, text).forEach((each) => dependOn(each));
  if (!script) return unedited;
  const paths = followsImports ? [...workspace.sharedPoliciesFor(fileName)] : [];
  const shared = new Map(paths.map(([stamp, file]) => [stamp, file && specifierOf(file, fileName)]));
  // A component's markup is part of the result.
  const variant = `edited ${JSON.stringify([...shared])} ${script.text === text ? "" : text}`;
  const edited = workspace.compiled({ ...script, variant, dependOn, readsOthers }, (environment) => {
    const result = compileText(environment, script.fileName, script.text, shared);
    const inputs = inputsOf(environment.ts, result);
    if (result.diagnostics.length > 0) {
      const imported = closureOf(inputs.graph ?? [], script.fileName).map((node) => node.fileName);
      for (const each of [...result.dependencies, ...imported.filter((name) => name && !isInstalled(name))])
        if (existsSync(each)) dependOn?.(each);
    }
    throwIfAny(
      result.diagnostics.map((each) =>
        each.file.fileName === script.fileName ? { ...each, file: { fileName, text } } : each,
      ),
    );
    return { ...inputs, value: result.edits.length > 0 ? applied(result, { fileName, text }) : null };
  });
  // A host may change the map that it is given.
  return edited ? { code: edited.code, map: { ...edited.map! } } : unedited;
}

function applied(result: TextResult, { fileName, text }: TextFile): Edited {
  const output = result.apply({ keepLines: true, text });
  const { version, sources, names, mappings } = output.generateMap({ source: fileName, hires: "boundary" });
  return { code: output.toString(), map: { version, sources, sourcesContent: [text], names, mappings } };
}
