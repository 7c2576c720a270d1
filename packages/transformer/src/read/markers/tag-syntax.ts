/** Tells a comment's marker tags from its prose and examples. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Span } from "../../model/diagnostics.js";
import { parseErrorsOf } from "../compiler-internals.js";
import { pathTo } from "../source.js";
import { tagName, type TagName } from "./tag-names.js";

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

function readTag(ts: Compiler, body: string, start: number, written: string, offset: number): Tag | undefined {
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
    const tag = isTag ? readTag(ts, body, start, text.slice(1), offset) : undefined;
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
