/** Tells from a file alone, with no checker, whether it marks a plain type. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import { markersAround } from "../markers.js";
import { SECRET_BRAND } from "./secret.js";

const TAG = /@[oO](?:utput[A-Z]|ptionsToString)/;
const NAMES_RUNTIME = new RegExp(`["']${RUNTIME_MODULE}["']`);
const MAY_NAME_SECRET = /\bSecret\b|\bexport (?:type )?\*/;

/** The runtime declares `Secret` and shows it in examples, which marks nothing. */
const RUNTIME_FILE = /\/(?:@tostringer|packages|dist)\/runtime\/dist\//;

function namesSecret(text: string): boolean {
  if (!text.includes("tostringer")) return false;
  // A declaration file spells an inferred `Secret` out.
  return text.includes(SECRET_BRAND) || (NAMES_RUNTIME.test(text) && MAY_NAME_SECRET.test(text));
}

/** Whether a file is worth parsing to find out. */
export function mayMarkPlainTypes(text: string): boolean {
  return TAG.test(text) || namesSecret(text);
}

export function marksPlainTypes(ts: Compiler, file: ts.SourceFile): boolean {
  if (RUNTIME_FILE.test(file.fileName)) return false;
  return namesSecret(file.text) || (TAG.test(file.text) && markersAround({ ts }, file).onTypes.size > 0);
}
