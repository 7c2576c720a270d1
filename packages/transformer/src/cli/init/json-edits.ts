import { createScanner, parseTree, type Node } from "jsonc-parser";
import { lineBreakOf, splice } from "./file-edits.js";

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
function append(text: string, container: Node, item: string): string {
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
    added = lineBreakOf(text) + margin + item + (trailingComma ? "," : "");
  } else {
    added = last || container.type === "object" ? ` ${item}${last || contentEnd < close ? "" : " "}` : item;
  }
  const split = Math.min(lastEnd, contentEnd);
  return text.slice(0, split) + comma + text.slice(split, contentEnd) + added + text.slice(contentEnd);
}

function parse(text: string): Node | undefined {
  return parseTree(text, [], { allowTrailingComma: true });
}

/** The values of a key in some objects. A key may be repeated, and the last counts. */
function valuesUnder(objects: readonly Node[], key: string): Node[] {
  const properties = objects.flatMap(({ type, children = [] }) => (type === "object" ? children : []));
  return properties.flatMap(({ children: [name, value] = [] }) => (name?.value === key && value ? value : []));
}

function replace(text: string, { offset, length }: Node, json: string): string {
  return splice(text, offset, offset + length, json);
}

/**
 * Adds an item to the list at a path of keys, making whatever is missing. A new list also takes `others`.
 * Gives `undefined` if something else is in the way.
 */
export function addToList(
  text: string,
  keys: readonly string[],
  item: string,
  others: string[] = [],
): string | undefined {
  const list = `[${[item, ...others].join(", ")}]`;
  const nested = ([key, ...rest]: readonly string[]): string =>
    `${JSON.stringify(key)}: ${rest.length > 0 ? `{ ${nested(rest)} }` : list}`;
  const root = parse(text);
  if (!root) return `${text}{ ${nested(keys)} }${lineBreakOf(text)}`;

  let found = [root];
  for (const [depth, key] of keys.entries()) {
    const parent = found.at(-1)!;
    found = valuesUnder(found, key);
    if (found.length === 0)
      return parent.type === "object" ? append(text, parent, nested(keys.slice(depth))) : undefined;
  }
  const last = found.at(-1)!;
  if (last.type === "null") return replace(text, last, `[${item}]`);
  return last.type === "array" ? append(text, last, item) : undefined;
}

/** Replaces the value at a path of keys, which must be there. */
export function setValue(text: string, keys: readonly string[], json: string): string {
  return replace(text, keys.reduce(valuesUnder, [parse(text)!]).at(-1)!, json);
}
