/** Tells from a file alone, with no checker, whether it marks a plain type. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { SECRET_BRAND } from "./secret.js";

const TAG = /@[oO](?:utput[A-Z]|ptionsToString)/g;
const NAMES_RUNTIME = new RegExp(`["']${RUNTIME_MODULE}["']`);
/** `Secret` marks a type, and so does a call of `protect`. */
const MARKING_EXPORT = /\b(?:Secret|protect)\b|\bexport (?:type )?\*/;

/** The runtime declares `Secret` and shows it in examples, which marks nothing. */
const RUNTIME_FILE = /\/(?:@tostringer|packages|dist)\/runtime\/dist\//;

function importsMarking(text: string): boolean {
  if (!text.includes("tostringer")) return false;
  // A declaration file spells an inferred `Secret` out.
  return text.includes(SECRET_BRAND) || (NAMES_RUNTIME.test(text) && MARKING_EXPORT.test(text));
}

/** Whether a marker's name occurs inside a block comment. A decorator is spelt like a tag, but is not in one. */
function hasTag(text: string): boolean {
  return [...text.matchAll(TAG)].some(({ index }) => text.lastIndexOf("/*", index) > text.lastIndexOf("*/", index));
}

/** Whether a file is worth parsing to find out. */
export function mayMarkPlainTypes(text: string): boolean {
  return hasTag(text) || importsMarking(text);
}

/** A program's nodes know their parents only once it is bound, and parsing one file again costs far less than that. */
function withParents(ts: Compiler, file: ts.SourceFile): ts.SourceFile {
  return file.endOfFileToken.parent ? file : ts.createSourceFile(file.fileName, file.text, file.languageVersion, true);
}

export function marksPlainTypes(ts: Compiler, file: ts.SourceFile): boolean {
  if (RUNTIME_FILE.test(file.fileName)) return false;
  return (
    importsMarking(file.text) || (hasTag(file.text) && markersInFileOf({ ts }, withParents(ts, file)).onTypes.size > 0)
  );
}
