/** Applies edits to source text, for hosts that hand the result to another compiler. */
import MagicString from "magic-string";
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Code, Edit } from "../model/code.js";
import { contains, type Span } from "../model/diagnostics.js";
import { pathTo } from "../read/source.js";
import { Namer } from "./holes.js";
import { countDirectives, writtenAsCommonJs } from "./module-format.js";

export interface TextOptions {
  /** Generated code takes no line of its own, so stack traces stay true behind a compiler that drops our source map. */
  keepLines: boolean;
  /** The text of a component in which the file has the same positions. */
  text?: string;
}

export function applyToText(
  ts: Compiler,
  file: ts.SourceFile,
  edits: readonly Edit[],
  { keepLines, text = file.text }: TextOptions,
): MagicString {
  const namer = new Namer(text);

  /** A string in generated code must not end a component's script block. */
  function inline(code: string): string {
    return (keepLines ? code.replace(/\n */g, " ") : code).replace(/<(?=\/script)/gi, "<\\");
  }

  /**
   * Splits an edit's code into new text and the spans of the user's expressions that can stay in place, which keeps
   * their source mappings.
   */
  function pieces(edit: Extract<Edit, { code: Code }>): (string | Span)[] {
    let reached = edit.kind === "replace" ? edit.start : Infinity;
    return namer.fill(edit.code).map((part) => {
      if (typeof part === "string") return inline(part);
      if (part.kind === "unparsed") return inline(part.text);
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
    const wraps: Extract<Edit, { kind: "wrap" }>[] = [];
    const overwrite = (start: number, end: number, code: string, { breaksFirst = false } = {}): void => {
      const breaks = text.slice(start, end).replace(/[^\r\n]/g, "");
      if (start < end) output.update(start, end, breaksFirst ? breaks + code : code + breaks);
      else output.appendRight(start, code);
      gone.push({ start, end });
    };

    for (const edit of all) {
      if (edit.kind === "prepend" || gone.some((span) => contains(span, edit))) continue;
      if (edit.kind === "remove") {
        overwrite(edit.start, endOfRemoval(edit), separatorFor(edit));
      } else if (edit.kind === "wrap") {
        const before = namer.fill(edit.before).join("");
        output.appendRight(edit.start, lead(edit, before) + before);
        wraps.unshift(edit);
      } else if (edit.kind === "append") {
        output.appendLeft(edit.end - 1, `;${keepLines ? " " : "\n"}${pieces(edit).join("")} `);
      } else {
        const parts = pieces(edit);
        let [at, code] = [edit.start, lead(edit, String(parts[0]))];
        for (const part of parts) {
          if (typeof part === "string") code += part;
          else {
            overwrite(at, part.start, code);
            [at, code] = [part.end, ""];
          }
        }
        overwrite(at, edit.end, code, { breaksFirst: at > edit.start && code !== "" });
      }
    }
    // The closing parts are added last, because an edit inside a wrap would overwrite text that was appended at its
    // end.
    for (const { end, after } of wraps) output.appendLeft(end, namer.fill(after).join(""));
    return output;
  }

  /** The text that must precede a replacement to keep the syntax valid, such as the key of a shorthand property. */
  function lead(edit: Span, code: string): string {
    if (isShorthand(edit)) return `${text.slice(edit.start, edit.end)}: `;
    // A statement that starts with a parenthesis would continue the one before it.
    return code.startsWith("(") && startsStatement(edit) ? "0, " : "";
  }

  function startsStatement({ start }: Span): boolean {
    return [...pathTo(file, start)].some((node) => ts.isExpressionStatement(node) && node.getStart() === start);
  }

  function isShorthand({ start }: Span): boolean {
    return [...pathTo(file, start)].some((node) => ts.isShorthandPropertyAssignment(node) && node.getStart() === start);
  }

  /** The comma after an export specifier is removed with it. */
  function endOfRemoval({ start, end }: Span): number {
    const specifier = [...pathTo(file, start)].find(ts.isExportSpecifier);
    if (!specifier) return end;
    const { elements } = specifier.parent;
    return elements[elements.indexOf(specifier) + 1]?.pos ?? elements.end;
  }

  /**
   * A semicolon is left behind where the removed text may have been the only separator between two members or
   * statements.
   */
  function separatorFor({ start }: Span): string {
    const node = [...pathTo(file, start)].find((each) => each.getStart() === start)!;
    const separates =
      ts.isImportDeclaration(node) || (ts.isClassElement(node) && !/[;{}]/.test(file.text[node.pos - 1]!));
    const alone = !ts.canHaveDecorators(node) || (ts.getDecorators(node)?.length ?? 0) < 2;
    return separates && alone ? ";" : "";
  }

  const prepended = edits.flatMap((edit) => (edit.kind === "prepend" ? pieces(edit).join("") : []));
  const output = apply(edits);
  const prologue = [...namer.prologue({ commonJs: writtenAsCommonJs(ts, file) }), ...prepended];
  const first = file.statements[countDirectives(ts, file.statements)];
  if (first && prologue.length > 0) {
    // After any shebang, pragma and directive, but before the first statement's own comment.
    const comment = ts.getLeadingCommentRanges(file.text, first.pos)?.at(-1);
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
