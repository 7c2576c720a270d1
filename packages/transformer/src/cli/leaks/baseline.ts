/** A baseline is a file that a team commits. It lists the findings that are known, so that only new ones fail. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { readText } from "../../config/text-file.js";
import { addTo } from "../../model/collections.js";
import { UsageError } from "../output.js";
import type { BaselineEntry, Report, Result, Results } from "./results.js";

const VERSION = 1;

/** What a run has looked for. An entry outside it is neither fixed nor dropped. */
export interface Scope {
  showsAll: boolean;
  /** Absolute paths. */
  files: ReadonlySet<string>;
}

function isEntry(entry: Partial<BaselineEntry> | null): boolean {
  const { file, code, within, call, secrets, count } = entry ?? {};
  const areTexts = Array.isArray(secrets) && [file, within, call, ...secrets].every((each) => typeof each === "string");
  return areTexts && Number.isInteger(code) && Number.isInteger(count);
}

function parse(path: string, text: string): { version?: unknown; findings?: unknown } {
  try {
    return Object(JSON.parse(text)) as object;
  } catch {
    throw new UsageError(
      `The baseline ${path} is not valid JSON. Correct it, or delete it and write it again with --update-baseline.`,
    );
  }
}

/** A baseline that is about to be written may be missing or empty. Any other file is never overwritten. */
export function readBaseline(path: string, isUpdated: boolean): BaselineEntry[] {
  const text = readText(path);
  if (isUpdated && (!existsSync(path) || text?.trim() === "")) return [];
  if (text === undefined)
    throw new UsageError(`The baseline ${path} cannot be read. Correct the path, or write it with --update-baseline.`);
  const { version, findings } = parse(path, text);
  if (typeof version === "number" && version > VERSION && Array.isArray(findings))
    throw new UsageError(
      `The baseline ${path} has version ${version}, which is newer than this release. Update tostringer.`,
    );
  if (version !== VERSION || !Array.isArray(findings) || !findings.every(isEntry))
    throw new UsageError(
      `${path} is not a baseline. Name another file, or delete it and write it with --update-baseline.`,
    );
  return findings as BaselineEntry[];
}

function entryOf(path: string, { finding, identity }: Result): BaselineEntry | undefined {
  const file = identity && relative(dirname(path), finding.file!).replaceAll(sep, "/");
  return identity && { file: file!, code: finding.code, ...identity, count: 1 };
}

function placeOf({ file, code, within, call }: BaselineEntry): string {
  return JSON.stringify([file, within, call, code]);
}

function isInScope(path: string, { file, weak }: BaselineEntry, { files, showsAll }: Scope): boolean {
  const absolute = resolve(dirname(path), file);
  return !existsSync(absolute) || (files.has(absolute) && (showsAll || !weak));
}

/** Takes the known findings out. A call that now shows fewer secrets is still known, and one that shows another is new. */
export function compareWithBaseline(
  path: string,
  entries: readonly BaselineEntry[],
  found: Results,
  scope: Scope,
): Report {
  const left = entries.map((entry) => ({ ...entry }));
  const byPlace = new Map<string, BaselineEntry[]>();
  for (const entry of left.toSorted((a, b) => a.secrets.length - b.secrets.length))
    addTo(byPlace, placeOf(entry), entry);
  const isKnown = (result: Result): boolean => {
    const own = entryOf(path, result);
    const candidates = (own && byPlace.get(placeOf(own))) ?? [];
    const entry = candidates.find(
      ({ count, secrets }) => count > 0 && own!.secrets.every((name) => secrets.includes(name)),
    );
    if (entry) entry.count--;
    return entry !== undefined;
  };
  const results = found.results.filter((result) => !isKnown(result));
  const fixed = left.filter((entry) => entry.count > 0 && isInScope(path, entry, scope));
  return { ...found, results, baseline: { file: path, known: found.results.length - results.length, fixed } };
}

/** Writes one line for each entry, in a fixed order, so that a diff shows what changed. Gives the entries. */
export function updateBaseline(
  path: string,
  old: readonly BaselineEntry[],
  found: Results,
  scope: Scope,
): BaselineEntry[] {
  const keyOf = (entry: BaselineEntry): string => placeOf(entry) + entry.secrets.join();
  const current = new Map<string, BaselineEntry>();
  for (const entry of found.results.flatMap((result) => entryOf(path, result) ?? []))
    current.set(keyOf(entry), { ...entry, count: (current.get(keyOf(entry))?.count ?? 0) + 1 });
  const kept = old.filter((entry) => !isInScope(path, entry, scope) && !current.has(keyOf(entry)));
  const entries = [...kept, ...current.values()].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const lines = entries.map((entry) => `\n    ${JSON.stringify(entry)}`).join(",");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `{\n  "version": ${VERSION},\n  "findings": [${lines}\n  ]\n}\n`);
  return entries;
}
