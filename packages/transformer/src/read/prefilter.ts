import { RUNTIME_MODULE } from "../model/code.js";
import type { Project } from "../model/options.js";
import { mayPrint } from "./calls/masked-calls.js";
import { mayHoldMappedTypes } from "./classes/mapped-types.js";
import { mayGiveTypeArguments } from "./classes/type-arguments.js";
import { tagCandidates } from "./markers/tag-syntax.js";
import { mayReadMarks } from "./names/marked-reads.js";

const IMPORTS_RUNTIME = new RegExp(`["'\`]${RUNTIME_MODULE}["'\`]`);
export const COMPILED = new RegExp(`(?:from |require\\()["']${RUNTIME_MODULE}/internal["'/]`);

export function mayHoldMarkers(text: string): boolean {
  return IMPORTS_RUNTIME.test(text) || !tagCandidates(text).next().done;
}

/**
 * Whether a file is worth parsing. JavaScript that the transformer has already compiled still has its tags, and is
 * skipped.
 */
export function mayNeedWork(fileName: string, text: string, project: Project): boolean {
  const { logging, callPolicy, plainTypes, match, marks, loggerImports = [] } = project;
  if (/\.d\.(?:[\w-]+\.)?[cm]?ts$/.test(fileName) || (/\.[cm]?jsx?$/.test(fileName) && COMPILED.test(text)))
    return false;
  return (
    mayHoldMarkers(text) ||
    (plainTypes && mayPrint(text)) ||
    mayHoldMappedTypes(text) ||
    (match !== "name" && mayGiveTypeArguments(fileName, text)) ||
    mayReadMarks(text, project) ||
    ((callPolicy ?? marks) !== undefined && text.includes(`${RUNTIME_MODULE}/`)) ||
    loggerImports.some((specifier) => text.includes(specifier)) ||
    [...(logging?.loggers.keys() ?? [])].some((receiver) => text.includes(receiver.split(".").at(-1)!))
  );
}
