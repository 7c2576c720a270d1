/** Applies edits to source text, for hosts that hand the result to another compiler. */
import MagicString from "magic-string";
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import { contains, type Span } from "../model/diagnostics.js";
import type { Edit } from "../model/edits.js";
import { pathTo } from "../read/source.js";
import { Namer } from "./holes.js";
import { countDirectives, writtenAsCommonJs } from "./module-format.js";

/**
 * With `keepLines`, generated code takes no line of its own, so stack traces stay true even behind a compiler that
 * drops our source map.
 */
export function applyToText(
  ts: Compiler,
  file: ts.SourceFile,
  edits: readonly Edit[],
  keepLines: boolean,
): MagicString {
  const { text } = file;
  const namer = new Namer(text);

  /** The code as text, with the expressions that can stay where they are between. */
  function pieces(edit: Exclude<Edit, { kind: "remove" }>): (string | Span)[] {
    let reached = edit.kind === "replace" ? edit.start : Infinity;
    return namer.fill(edit.code).map((part) => {
      if (typeof part === "string") return keepLines ? part.replace(/\n */g, " ") : part;
      if (part.kind !== "source") return part.kind === "name" ? part.name : part.text;
      if (part.start < reached || part.end > edit.end) return copy(part);
      reached = part.end;
      return part;
    });
  }

  function copy(span: Span): string {
    const within = edits.filter((edit) => contains(span, edit));
    return apply(within).snip(span.start, span.end).toString();
  }

  function apply(all: readonly Edit[]): MagicString {
    const output = new MagicString(text);
    const gone: Span[] = [];
    const overwrite = (start: number, end: number, code: string, breaksFirst: boolean): void => {
      const breaks = text.slice(start, end).replace(/[^\r\n]/g, "");
      if (start < end) output.update(start, end, breaksFirst ? breaks + code : code + breaks);
      else output.appendRight(start, code);
      gone.push({ start, end });
    };

    for (const edit of all) {
      if (gone.some((span) => contains(span, edit))) continue;
      if (edit.kind === "remove") {
        overwrite(edit.start, edit.end, separatorFor(edit), false);
      } else if (edit.kind === "append") {
        output.appendLeft(edit.end - 1, `;${keepLines ? " " : "\n"}${pieces(edit).join("")} `);
      } else {
        let [at, code] = [edit.start, ""];
        const parts = pieces(edit);
        // A statement that starts with a parenthesis would continue the one before it.
        if (String(parts[0]).startsWith("(") && startsStatement(edit)) code = "0, ";
        for (const part of parts) {
          if (typeof part === "string") code += part;
          else {
            overwrite(at, part.start, code, false);
            [at, code] = [part.end, ""];
          }
        }
        overwrite(at, edit.end, code, at > edit.start && code !== "");
      }
    }
    return output;
  }

  function startsStatement({ start }: Span): boolean {
    return [...pathTo(file, start)].some((node) => ts.isExpressionStatement(node) && node.getStart() === start);
  }

  /** What is removed may be all that keeps two members or statements apart. */
  function separatorFor({ start }: Span): string {
    const node = [...pathTo(file, start)].find((each) => each.getStart() === start)!;
    const separates = ts.isImportDeclaration(node) || (ts.isClassElement(node) && !/[;{}]/.test(text[node.pos - 1]!));
    const alone = !ts.canHaveDecorators(node) || (ts.getDecorators(node)?.length ?? 0) < 2;
    return separates && alone ? ";" : "";
  }

  const output = apply(edits);
  const prologue = namer.prologue(writtenAsCommonJs(ts, file));
  const first = file.statements[countDirectives(ts, file.statements)];
  if (first && prologue.length > 0) {
    // After any shebang, pragma and directive, but before the first statement's own comment.
    const comment = ts.getLeadingCommentRanges(text, first.pos)?.at(-1);
    const attached =
      comment &&
      !/\n\s*\n/.test(text.slice(comment.end, first.getStart())) &&
      !/@jsx|^\/\/\/|@ts-nocheck|-environment/.test(text.slice(comment.pos, comment.end));
    output.prependLeft(
      attached ? comment.pos : first.getStart(),
      prologue.map((line) => line + (keepLines ? " " : "\n")).join(""),
    );
  }
  return output;
}
