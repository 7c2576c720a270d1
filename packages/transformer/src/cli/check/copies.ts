/**
 * Finds the copies of marked classes that lack the current generated code. Every script is searched, because a
 * protected copy in one chunk says nothing of another chunk.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Script } from "./built-output.js";
import {
  classOutline,
  descend,
  fits,
  functionOutline,
  isStampedClass,
  memberNamesOf,
  type Outline,
} from "./outline.js";
import { decodes, embeddedIn, isMappedWithout, mappedSources } from "./script-sources.js";

export interface WrittenClass {
  fileName: string;
  outline: Outline;
}

export interface MarkedClass extends WrittenClass {
  stamp: string;
}

export interface UnmarkedClass extends WrittenClass {
  /** The file that the compiler would write it to. */
  emittedTo: string | undefined;
}

export interface Copy {
  of: MarkedClass;
  path: string;
  /** `unsure`: it has no generated code, and may be some other class. `possible`: it is likelier to be a library's. */
  fault: "bare" | "stale" | "unsure" | "possible";
}

const LONGEST_MINIFIED_NAME = 3;

export function mayBeMinified(name: string): boolean {
  return name.length <= LONGEST_MINIFIED_NAME;
}

function hasLostItsName({ name = "" }: Outline): boolean {
  return mayBeMinified(name) || /^_class\d*$/.test(name);
}

/**
 * Whether a built class has a written one's name. Bundlers rename a class `Db` to `Db2`, `Db$1`, `Db_1`, `_Db` or
 * `db_Db` to avoid collisions.
 */
function isNamedLike(built: Outline, { name }: Outline): boolean {
  const stem = built.name?.replace(/[$_]?\d+$/, "");
  return name !== undefined && [built.name, stem].some((each) => each === name || each?.endsWith(`_${name}`));
}

function resembles(built: Outline, written: Outline): boolean {
  if (!isNamedLike(built, written))
    return (hasLostItsName(built) || written.name === undefined) && fits(built, written);
  // Under its own name, a class is known even if it was built before some of its members were written.
  const [has, mayHave] = [memberNamesOf(built), memberNamesOf(written)];
  const shared = [...has].filter((name) => mayHave.has(name));
  return fits(built, written) || shared.length * 2 > has.size;
}

/** Without parsing: whether a text could hold a copy. */
function mayHoldClass(text: string, { name, fields, optional }: Outline): boolean {
  const includes = (each: string): boolean => text.includes(each) || /\P{ASCII}/u.test(each);
  const hasFields =
    fields.size > 0 ? [...fields].every(includes) : text.includes("class") || [...optional].some(includes);
  return hasFields || (name !== undefined && includes(name));
}

/** A script, and the scripts in its strings, as in an inline worker or under `eval`. Each comes with its classes. */
function* unitsOf(ts: Compiler, text: string, marked: readonly MarkedClass[]): Generator<Outline[]> {
  if (marked.length === 0) return;
  if (!decodes(text) && !marked.some(({ outline }) => mayHoldClass(text, outline))) return;
  const outlines: Outline[] = [];
  const strings: string[] = [];
  descend(ts.createSourceFile("output.js", text, ts.ScriptTarget.Latest, true), (node: ts.Node) => {
    if (ts.isClassLike(node)) outlines.push(classOutline(ts, node));
    else if (ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node)) {
      const outline = functionOutline(ts, node);
      if (outline) outlines.push(outline);
    } else if (ts.isStringLiteralLike(node)) strings.push(node.text);
    return true;
  });
  yield outlines;
  for (const inner of embeddedIn(text, strings)) yield* unitsOf(ts, inner, marked);
}

/** Whether built code is shown to be an unmarked class, though it resembles a marked one. */
function isUnmarkedInstead(built: Outline, path: string, lookalike: UnmarkedClass, marked: Outline): boolean {
  if (isNamedLike(built, lookalike.outline)) {
    const byNameAlone = !isNamedLike(built, marked) || (fits(built, lookalike.outline) && !fits(built, marked));
    if (byNameAlone || lookalike.emittedTo === path) return true;
  }
  return fits(built, lookalike.outline) && [...lookalike.outline.strings].some((text) => !marked.strings.has(text));
}

interface CopyCandidate {
  built: Outline;
  script: Script;
  /** The unmarked classes that it resembles. */
  lookalikes: UnmarkedClass[];
  /** The transformer ran on some of the code around it. */
  amongCompiled: boolean;
}

/** What is wrong with built code that resembles a marked class, unless it is shown to be something else. */
function faultOf(
  { built, script, lookalikes, amongCompiled }: CopyCandidate,
  marked: MarkedClass,
): Copy["fault"] | undefined {
  if (lookalikes.some((lookalike) => isUnmarkedInstead(built, script.path, lookalike, marked.outline)))
    return undefined;
  const named = isNamedLike(built, marked.outline);
  const featureless = !named && memberNamesOf(built).size === 0;
  // Libraries are full of empty classes. One is suspect only where the transformer has plainly not run.
  if (featureless && (built.stamps.size > 0 || amongCompiled)) return undefined;
  const unsure = featureless || lookalikes.length > 0;
  const others = new Set(lookalikes.map(({ fileName }) => fileName));
  if ((unsure || !named) && isMappedWithout(mappedSources(script), marked.fileName, others)) return undefined;
  if (isStampedClass(built)) return "stale";
  if (featureless && built.derived) return "possible";
  return unsure ? "unsure" : "bare";
}

export function faultyCopies(
  ts: Compiler,
  script: Script,
  marked: readonly MarkedClass[],
  unmarked: readonly UnmarkedClass[],
): Copy[] {
  const current = new Set(marked.map(({ stamp }) => stamp));
  const isCurrent = ({ stamps }: Outline): boolean => [...stamps].some((stamp) => current.has(stamp));
  const copies: Copy[] = [];
  for (const outlines of unitsOf(ts, script.text, marked)) {
    const amongCompiled = outlines.some(isStampedClass);
    for (const built of outlines) {
      const candidates = marked.filter(({ outline }) => resembles(built, outline));
      if (candidates.length === 0 || isCurrent(built)) continue;
      const lookalikes = unmarked.filter(({ outline }) => resembles(built, outline));
      for (const of of candidates) {
        const fault = faultOf({ built, script, lookalikes, amongCompiled }, of);
        if (fault) copies.push({ of, path: script.path, fault });
      }
    }
  }
  return copies;
}
