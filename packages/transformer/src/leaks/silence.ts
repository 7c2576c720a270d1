/** A comment with a reason silences one finding: on its own line, the next line's; after code, that line's. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import { pathTo } from "../read/source.js";
import type { Leak } from "./findings.js";

const DIRECTIVE = /(?:\/\/|\/\*+)\s*tostringer-ignore\b(.*?)(?:\*\/|$)/gm;

function isComment(ts: Compiler, file: ts.SourceFile, position: number): boolean {
  const node = [...pathTo(file, position)].at(-1);
  return !node || !ts.isToken(node) || position < node.getStart();
}

/** The leaks, which are in order, less those that a comment silences. */
export function unsilenced(ts: Compiler, file: ts.SourceFile, leaks: readonly Leak[]): Leak[] {
  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const left = [...leaks];
  for (const { index, 0: comment, 1: reason } of file.text.matchAll(DIRECTIVE)) {
    if (!isComment(ts, file, index)) continue;
    const { line, character } = file.getLineAndCharacterOfPosition(index);
    const standsAlone =
      !file.text.slice(index - character, index).trim() &&
      /^[ \t]*[\r\n]/.test(file.text.slice(index + comment.length));
    const target = standsAlone ? line + 1 : line;
    const at = left.findIndex(({ start, end }) => lineAt(start) <= target && target <= lineAt(end));
    const leak = left[at];
    if (!leak) continue;
    if (/[\p{L}\p{N}]/u.test(reason!)) left.splice(at, 1);
    else left[at] = { ...leak, message: `${leak.message} To silence this, give the comment a reason.` };
  }
  return left;
}
