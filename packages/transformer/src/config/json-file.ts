import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { reporter, type Diagnostic, type Report, type TextFile } from "../model/diagnostics.js";
import type { Value } from "../model/source-model.js";
import { readText } from "./text-file.js";

export interface JsonFile extends TextFile {
  root: Value;
  report: Report;
}

/** What decoding leaves of a legacy code page, and of UTF-16 without a byte order mark. */
const GARBLED = /[\ufffd\0]/;
const NOT_UTF8 = "This file holds text that is not UTF-8. Save the file as UTF-8.";

function located(node: Node): Value {
  const at = { start: node.offset, end: node.offset + node.length };
  const children = node.children ?? [];
  if (node.type === "array") return { ...at, kind: "list", items: children.map(located) };
  if (node.type !== "object") return { ...at, kind: "literal", value: node.value };
  const entries = children.flatMap(({ children: [key, value] = [] }) =>
    key && value
      ? { start: key.offset, end: key.offset + key.length, key: key.value as string, value: located(value) }
      : [],
  );
  return { ...at, kind: "record", entries };
}

/** Parses JSON with comments and trailing commas. Syntax errors are reported, and what parses is kept. */
export function parseJson(file: TextFile, diagnostics: Diagnostic[]): JsonFile {
  const errors: ParseError[] = [];
  const tree = parseTree(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const report = reporter(file, diagnostics);
  for (const { error, offset, length } of errors.slice(0, 1)) {
    // In GBK and Shift JIS the second byte of a letter may be a backslash, which breaks the string that holds it.
    const line = file.text.slice(offset).split("\n", 1)[0]!;
    const message = GARBLED.test(line)
      ? NOT_UTF8
      : `This is not valid JSON (${printParseErrorCode(error)}). Correct it.`;
    report("badConfig", { start: offset, end: offset + length }, message);
  }
  return { ...file, report, root: tree ? located(tree) : { start: 0, end: 0, kind: "record", entries: [] } };
}

export function readJson(fileName: string, diagnostics: Diagnostic[]): JsonFile | undefined {
  const text = readText(fileName);
  return text === undefined ? undefined : parseJson({ fileName, text }, diagnostics);
}

/**
 * Reports options that did not survive decoding: a garbled name would match nothing, and what it was meant to hide
 * would show. A few letters of a code page may happen to be valid UTF-8, so none is trusted in a file that is not.
 */
export function reportGarbled(file: JsonFile, options: Value, diagnostics: readonly Diagnostic[]): boolean {
  if (diagnostics.some((each) => each.file.fileName === file.fileName && each.message === NOT_UTF8)) return true;
  const garbled = GARBLED.test(file.text) && /\P{ASCII}/u.test(JSON.stringify(plainJson(options)));
  if (garbled) file.report("badConfig", options, NOT_UTF8);
  return garbled;
}

/** Every value of a key that may be repeated. */
export function valuesAt(value: Value | undefined, key: string): Value[] {
  return value?.kind === "record" ? value.entries.flatMap((entry) => (entry.key === key ? entry.value : [])) : [];
}

/** The value at a path of keys. Of a repeated key the last counts, as in the compiler. */
export function valueAt(value: Value | undefined, ...keys: string[]): Value | undefined {
  return keys.reduce((parent, key) => valuesAt(parent, key).at(-1), value);
}

export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === "literal" && typeof value.value === "string" ? value.value : undefined;
}

export function listItemsOf(value: Value | undefined): Value[] {
  if (!value || (value.kind === "literal" && value.value === null)) return [];
  return value.kind === "list" ? value.items : [value];
}

/** A value without its positions. */
export function plainJson(value: Value): unknown {
  if (value.kind === "list") return value.items.map(plainJson);
  if (value.kind === "record")
    return Object.fromEntries(value.entries.map((entry) => [entry.key, plainJson(entry.value)]));
  return value.kind === "literal" ? value.value : undefined;
}
