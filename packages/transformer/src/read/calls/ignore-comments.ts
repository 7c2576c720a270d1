/**
 * Finds `tostringer-ignore` comments. One that has a line to itself applies to the next line. One that shares a line
 * with code applies to that line.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Span } from "../../model/diagnostics.js";
import { pathTo } from "../source.js";

export interface IgnoreComment {
  /** Whether a span touches the line that the comment applies to. */
  covers(span: Span): boolean;
  /** A comment without a reason has no effect. */
  hasReason: boolean;
  /** If it names a code, it silences only a finding of the leak finder with that code, and turns off no mask or check. */
  code: number | undefined;
}

const DIRECTIVE = /(?:\/\/|\/\*+)\s*tostringer-ignore\b(.*?)(?:\*\/|$)/gm;

/** A code before the reason. Whatever looks like one counts, since a slip in it must not turn a mask off. */
const CODE = /^(?:[^:]*?|[\s:]*)\b(?:TS ?(\d+)|(91\d{3}))\b/i;

function isComment(ts: Compiler, file: ts.SourceFile, position: number): boolean {
  const node = [...pathTo(file, position)].at(-1);
  return !node || !ts.isToken(node) || position < node.getStart();
}

export function* ignoreComments(ts: Compiler, file: ts.SourceFile): Generator<IgnoreComment> {
  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  for (const { index, 0: comment, 1: text } of file.text.matchAll(DIRECTIVE)) {
    if (!isComment(ts, file, index)) continue;
    const { line, character } = file.getLineAndCharacterOfPosition(index);
    const standsAlone =
      !file.text.slice(index - character, index).trim() &&
      /^[ \t]*[\r\n]/.test(file.text.slice(index + comment.length));
    const target = standsAlone ? line + 1 : line;
    const [head = "", withPrefix, bare] = CODE.exec(text!) ?? [];
    yield {
      covers: ({ start, end }) => lineAt(start) <= target && target <= lineAt(end),
      hasReason: /[\p{L}\p{N}]/u.test(text!.slice(head.length)),
      code: head ? Number(withPrefix ?? bare) : undefined,
    };
  }
}

/** The comments that ask us to leave some code as it was written. */
export function optOuts(ts: Compiler, file: ts.SourceFile): IgnoreComment[] {
  return [...ignoreComments(ts, file)].filter(({ hasReason, code }) => hasReason && code === undefined);
}
