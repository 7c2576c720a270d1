/** Finds marker tags in comment text, because `tsc` does not parse JSDoc, and tells them from prose and examples. */
import { closest, distance } from "fastest-levenshtein";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import type { Span } from "../../model/diagnostics.js";
import { MARKERS } from "../../model/marker-names.js";
import { parseErrorsOf } from "../compiler-internals.js";
import { childAt, pathTo, type Source } from "../source.js";

export interface TagName {
  /** The marker that is meant. */
  marker: string;
  exact: boolean;
}

const MAX_TYPOS = 2;
const CANDIDATE = /@([A-Za-z]{7,30})\b/g;
const judged = new Map<string, TagName | undefined>();

function nearestMarker(word: string): TagName | undefined {
  const capitalised = word[0]!.toUpperCase() + word.slice(1);
  if (MARKERS.includes(capitalised)) return { marker: capitalised, exact: true };
  const near = MARKERS.find((marker) => distance(marker.toLowerCase(), word.toLowerCase()) <= MAX_TYPOS);
  const marker = near ?? (/^Output[A-Z]/.test(word) ? closest(word, MARKERS) : undefined);
  return marker === undefined ? undefined : { marker, exact: false };
}

/** The marker that the word after an `@` names, or nearly names. */
export function tagName(word: string): TagName | undefined {
  return cached(judged, word, () => nearestMarker(word));
}

/** The positions of everything that looks like a marker, found without parsing. */
export function* tagCandidates(text: string): Generator<number> {
  for (const match of text.matchAll(CANDIDATE)) if (tagName(match[1]!)) yield match.index;
}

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

export interface Tag extends Span, TagName {
  written: string;
  /** Parsed from a snippet of their own; `shift` moves its positions to the file's. */
  arguments: readonly ts.Expression[];
  shift: number;
  /** The arguments do not parse, or have no parentheses. */
  malformed: boolean;
  /** It stands at the end of a line of prose, so it may be a mention of the marker and not a use. */
  endsProse: boolean;
}

interface CommentWord {
  kind: "text" | "tag" | "marker";
  text: string;
  startsLine: boolean;
  tag?: Tag;
}

const WORD = /(\s*)(```[^]*?```|`[^`\r\n]*`|@[A-Za-z]\w*|[^\s`]+|`)/y;
const BARE_ARGUMENT = /[ \t]*(?:[{["'/=]|:?[ \t]*(?:\d|[LR]\d|#+\*|\w+[ \t]*[:=]|(?:json|xml)\b))/y;

/** The comment with spaces in place of its delimiters and margins, so that positions hold. */
function blankMargins(comment: string): string {
  const blank = (text: string): string => " ".repeat(text.length);
  return comment
    .replace(/\*+\/$/, blank)
    .replace(/^\/[/*]+/, blank)
    .replace(/(?<=[\r\n][ \t]*)\*+/g, blank);
}

function parseCall(ts: Compiler, rest: string): ts.CallExpression | undefined {
  const snippet = ts.createSourceFile("tag.ts", `f${rest}`, ts.ScriptTarget.Latest, true);
  const call = [...pathTo(snippet, 0)].at(-1)!.parent;
  const whole = ts.isCallExpression(call) && snippet.text[call.end - 1] === ")" && call.arguments.end < call.end;
  return whole && parseErrorsOf(snippet).every(({ start }) => start >= call.end) ? call : undefined;
}

/** A comment without its margins, and where it starts in its file. */
interface CommentBody {
  body: string;
  offset: number;
}

function readTag(ts: Compiler, { body, offset }: CommentBody, start: number, written: string): Tag | undefined {
  const name = tagName(written);
  if (!name) return undefined;
  const nameEnd = start + 1 + written.length;
  const rest = body.slice(nameEnd);
  const called = /^[ \t]*[(<]/.test(rest);
  const call = called ? parseCall(ts, rest) : undefined;
  BARE_ARGUMENT.lastIndex = nameEnd;
  const malformed = called ? !call : BARE_ARGUMENT.test(body);
  const shift = offset + nameEnd - 1;
  return {
    ...name,
    written,
    start: offset + start,
    end: shift + (call?.end ?? 1),
    arguments: call?.arguments ?? [],
    shift,
    malformed,
    endsProse: false,
  };
}

function splitWords(ts: Compiler, body: string, offset: number): CommentWord[] {
  const words: CommentWord[] = [];
  for (let at = 0, match; (WORD.lastIndex = at), (match = WORD.exec(body));) {
    const [, space, text] = match as unknown as [string, string, string];
    const start = at + space.length;
    const isTag = /^@[A-Za-z]/.test(text) && (space !== "" || words.at(-1)?.kind === "marker");
    const tag = isTag ? readTag(ts, { body, offset }, start, text.slice(1)) : undefined;
    words.push({
      kind: tag ? "marker" : isTag ? "tag" : "text",
      text,
      startsLine: at === 0 || /[\r\n]/.test(space),
      tag,
    });
    at = tag ? tag.end - offset : start + text.length;
  }
  return words;
}

/**
 * A marker counts where JSDoc would see a tag: at the start of a line, or after another tag or a full stop. In an
 * `@example` it counts only if it follows the example and nothing but tags follow it.
 */
export function parseTags(ts: Compiler, comment: string, offset: number): Tag[] {
  const words = splitWords(ts, blankMargins(comment), offset);
  const tags: Tag[] = [];
  let example: "none" | "empty" | "written" = "none";
  for (const [index, { kind, text, startsLine, tag }] of words.entries()) {
    if (kind === "tag" && startsLine) example = text === "@example" ? "empty" : "none";
    else if (kind === "text" && example === "empty") example = "written";
    if (!tag) continue;

    const previous = words[index - 1];
    const next = words.slice(index + 1).find((word) => word.kind !== "marker");
    if (example !== "none") {
      if (example === "written" && (!next || (next.kind === "tag" && next.startsLine))) tags.push(tag);
    } else if (
      startsLine ||
      (previous!.tag ? tags.includes(previous!.tag) : previous!.kind === "tag" || /[.!?]$/.test(previous!.text))
    ) {
      tags.push(tag);
    } else if (next?.kind !== "text" || next.startsLine) {
      tags.push({ ...tag, endsProse: true });
    }
  }
  return tags;
}
