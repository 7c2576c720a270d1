/** What a host does with a module that another compiler will get next: it is given source, and gives back source. */
import type { SourceMap } from "magic-string";
import { readText } from "../../config/text-file.js";
import { CODES, type Diagnostic, type TextFile } from "../../model/diagnostics.js";
import { mayHoldMarkers } from "../../read/prefilter.js";
import { throwIfAny } from "./format-diagnostics.js";
import { compilerPath } from "./project/file-versions.js";
import { importedFiles } from "./project/imported-files.js";
import { isSourceFile, type Workspace } from "./project/workspace.js";
import { codeIn, isComponent } from "./script-blocks.js";
import { compileText } from "./text-transformer.js";

export interface Edited {
  code: string;
  map: SourceMap | null;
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

export interface EditOptions {
  /**
   * Called with each other file that the result depends on. That happens before any error is thrown, so that a watcher
   * rebuilds when the error is fixed.
   */
  dependOn?: ((fileName: string) => void) | undefined;
  /** The host follows the imports of the result, so it can import one policy module that all files share. */
  followsImports?: boolean;
}

/** Gives `undefined` if the module stays as it is. */
export function editModule(
  workspace: Workspace,
  path: string,
  code: string,
  { dependOn, followsImports }: EditOptions = {},
): Edited | undefined {
  const fileName = compilerPath(path);
  if (!isSourceFile(fileName) && !isComponent(fileName)) return undefined;
  const text = intactText(fileName, code);
  const unedited = code.endsWith(text) ? undefined : { code: text, map: null };
  const script = codeIn(fileName, text);

  // The option files are watched even for a file that needs no edits, because new options could change that.
  if (dependOn) workspace.optionFilesFor(fileName).forEach((each) => dependOn(each));
  if (dependOn) workspace.typeFilesFor(fileName, text).forEach((each) => dependOn(each));
  const environment = script && workspace.environmentFor(script.fileName, script.text);
  if (!environment) return unedited;

  const result = compileText(environment, script.fileName, script.text, followsImports);
  const imported = dependOn && result.program ? importedFiles(result.program, script.fileName) : [];
  for (const each of new Set([...result.dependencies, ...imported])) dependOn?.(each);
  throwIfAny(
    result.diagnostics.map((each) =>
      each.file.fileName === script.fileName ? { ...each, file: { fileName, text } } : each,
    ),
  );
  if (result.edits.length === 0) return unedited;

  const output = result.apply(true, text);
  return {
    code: output.toString(),
    map: output.generateMap({ source: fileName, includeContent: true, hires: "boundary" }),
  };
}
