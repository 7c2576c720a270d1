/** Finds comments in the source text, because `tsc` does not parse JSDoc. */
import type * as ts from "typescript";
import type { Span } from "../../model/diagnostics.js";
import { childAt, type Source } from "../source.js";

export interface Comment extends Span {
  /** The declaration or statement that it stands before or in the head of. */
  owner: ts.Node | undefined;
  /** It ends the line of the declaration before its owner, so it may have been meant for that one. */
  trailing: boolean;
}

/** `from` is between tokens, and only punctuation, keywords and trivia lie between it and `position`. */
function commentRange({ ts, file }: Source, from: number, position: number): Span | undefined {
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    false,
    ts.LanguageVariant.Standard,
    file.text,
    undefined,
    from,
  );
  let kind;
  do kind = scanner.scan();
  while (scanner.getTokenEnd() <= position && kind !== ts.SyntaxKind.EndOfFileToken);
  const isComment = kind === ts.SyntaxKind.SingleLineCommentTrivia || kind === ts.SyntaxKind.MultiLineCommentTrivia;
  return isComment ? { start: scanner.getTokenStart(), end: scanner.getTokenEnd() } : undefined;
}

/** Whether a position lies among a declaration's decorators and keywords, before its name. */
function inHead({ ts }: Source, node: ts.Node, position: number): boolean {
  if (!ts.isClassLike(node) && !ts.isClassElement(node) && !ts.isParameter(node) && !ts.isTypeElement(node))
    return false;
  return position < (node.name?.getStart() ?? (ts.isClassLike(node) ? node.members.pos : node.pos));
}

export function commentAt(source: Source, position: number): Comment | undefined {
  const { ts, file } = source;
  let parent: ts.Node = file;
  let child = childAt(parent, position);
  while (child && child.getStart(file) <= position) [parent, child] = [child, childAt(child, position)];
  if (!child && ts.isToken(parent)) return undefined;

  let from = child?.pos ?? parent.pos;
  if (!child) parent.forEachChild((earlier) => void (earlier.end <= position && (from = earlier.end)));
  const range = commentRange(source, from, position);
  if (!range) return undefined;
  if (inHead(source, parent, position)) return { ...range, owner: parent, trailing: false };
  if (!child || child.kind === ts.SyntaxKind.EndOfFileToken) return { ...range, owner: undefined, trailing: false };

  const { text } = file;
  const followsDeclaration =
    from > 0 && !"{(=".includes(text[from - 1]!) && !/[\r\n]/.test(text.slice(from, range.start));
  return {
    ...range,
    owner: child,
    trailing: followsDeclaration && /[\r\n]/.test(text.slice(range.end, child.getStart(file))),
  };
}
