import type MagicString from "magic-string";
import { applyToText } from "../../apply/to-text.js";
import { compileFile, type Compiled } from "../../pipeline.js";
import type { Setting } from "./workspace.js";

export interface TextResult extends Compiled {
  /** Gives the edited text, for a file that has edits. */
  apply(keepLines: boolean): MagicString;
}

export function compileText({ ts, project, program }: Setting, fileName: string, text: string): TextResult {
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const compiled = compileFile(ts, file, project, program.programFor);
  return { ...compiled, apply: (keepLines) => applyToText(ts, file, compiled.edits, keepLines) };
}
