import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { reporter, type Diagnostic, type Report, type TextFile } from "../model/diagnostics.js";
import type { Value } from "../model/source-model.js";
import { readText } from "./text-file.js";

export interface JsonFile extends TextFile {
  root: Value;
  report: Report;
}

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
    report(
      "badConfig",
      { start: offset, end: offset + length },
      `This is not valid JSON (${printParseErrorCode(error)}). Correct it.`,
    );
  }
  return { ...file, report, root: tree ? located(tree) : { start: 0, end: 0, kind: "record", entries: [] } };
}

export function readJson(fileName: string, diagnostics: Diagnostic[]): JsonFile | undefined {
  const text = readText(fileName);
  return text === undefined ? undefined : parseJson({ fileName, text }, diagnostics);
}

export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === "literal" && typeof value.value === "string" ? value.value : undefined;
}

export function itemsOf(value: Value | undefined): Value[] {
  return value?.kind === "list" ? value.items : value ? [value] : [];
}

/** A value without its positions. */
export function plainJson(value: Value): unknown {
  if (value.kind === "list") return value.items.map(plainJson);
  if (value.kind === "record")
    return Object.fromEntries(value.entries.map((entry) => [entry.key, plainJson(entry.value)]));
  return value.kind === "literal" ? value.value : undefined;
}
