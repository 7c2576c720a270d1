import { closest, distance } from "fastest-levenshtein";
import { escapeBare } from "../runtime.js";

/** Each code is stable, and has a row in docs/diagnostics.md. */
export const CODES = {
  unreadableArgument: 91001,
  invalidValue: 91002,
  unknownOption: 91003,
  noSuchMember: 91004,
  badRegex: 91005,
  badMaskFormat: 91006,
  badValueFormat: 91007,
  conflictingMarkers: 91008,
  misplacedMarker: 91009,
  markerOnType: 91010,
  notJsDoc: 91011,
  misspeltTag: 91012,
  tagSyntax: 91013,
  escapedMarker: 91014,
  unmarkedMember: 91015,
  unresolvedType: 91016,
  nameClash: 91017,
  duplicateLabel: 91018,
  badConfig: 91019,
  ranTooLate: 91020,
  unprotectedOutput: 91021,
  nothingToCheck: 91022,
  replacedEntry: 91023,
  noDestination: 91024,
  unmaskedLogger: 91025,
  stalePolicy: 91026,
} as const;

export type Problem = keyof typeof CODES;

/** A stretch of a file's text. It is also how the model refers to a piece of syntax. */
export interface Span {
  start: number;
  end: number;
}

/** The span of something that is written nowhere in the file. */
export const NO_SPAN: Span = { start: 0, end: 0 };

export interface TextFile {
  fileName: string;
  text: string;
}

export interface Diagnostic extends Span {
  code: number;
  /** The cause, then the fix. It never quotes a member's initialiser. */
  message: string;
  file: TextFile;
}

export type Report = (problem: Problem, at: Span, message: string) => void;

export function reporter(file: TextFile, diagnostics: Diagnostic[]): Report {
  return (problem, { start, end }, message) => {
    const code = CODES[problem];
    // A constant that several markers share is read once for each of them.
    if (
      diagnostics.some(
        (known) => known.file === file && known.start === start && known.code === code && known.message === message,
      )
    )
      return;
    diagnostics.push({ code, message, file, start, end });
  };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function quoted(name: string): string {
  return `'${escapeBare(name)}'`;
}

/** The fix for a name that is not one of `known`. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "Remove it.";
  const nearest = closest(name, known);
  const near = known.length > 8 || distance(name, nearest) <= name.length / 2;
  return near ? `Did you mean ${quoted(nearest)}?` : `Use one of ${known.map(quoted).join(", ")}.`;
}

/** The one-based line and column where a diagnostic starts. */
export function locate({ file, start }: Pick<Diagnostic, "file" | "start">): { line: number; column: number } {
  const lines = file.text.slice(0, start).split(/\r\n?|[\n\u2028\u2029]/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
