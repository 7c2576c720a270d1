import { createScanner, type Node } from "jsonc-parser";

/** The scanner's token for a comma. */
const COMMA = 5;

function lineStart(text: string, position: number): number {
  return text.lastIndexOf("\n", position - 1) + 1;
}

function marginAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, position)))![0];
}

function commaFollows(text: string, position: number): boolean {
  const scanner = createScanner(text, true);
  scanner.setPosition(position);
  return (scanner.scan() as number) === COMMA;
}

/**
 * Adds an item at the end of an object or array, and changes nothing else. The `modify` of jsonc-parser would lay out
 * the neighbouring lines afresh, and move a comment from the end of the last one.
 */
export function append(text: string, container: Node, item: string): string {
  const close = container.offset + container.length - 1;
  const last = container.children?.at(-1);
  const lastEnd = last ? last.offset + last.length : close;
  const trailingComma = last !== undefined && commaFollows(text, lastEnd);
  const comma = last && !trailingComma ? "," : "";

  const contentEnd = text.slice(0, close).trimEnd().length;
  let added: string;
  if (text.slice(contentEnd, close).includes("\n")) {
    const startsLine = last && lineStart(text, last.offset) > container.offset;
    const margin = startsLine
      ? marginAt(text, last.offset)
      : marginAt(text, close) + (/^[ \t]+(?=\S)/m.exec(text)?.[0] ?? "  ");
    added = (text.includes("\r\n") ? "\r\n" : "\n") + margin + item + (trailingComma ? "," : "");
  } else {
    added = last || container.type === "object" ? ` ${item}${last || contentEnd < close ? "" : " "}` : item;
  }
  const split = Math.min(lastEnd, contentEnd);
  return text.slice(0, split) + comma + text.slice(split, contentEnd) + added + text.slice(contentEnd);
}
