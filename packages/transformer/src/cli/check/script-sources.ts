/** Tells which source files a built script was made from, and which other scripts it holds in its strings. */
import { basename, dirname, resolve, sep } from "node:path";
import { readText } from "../../config/text-file.js";
import { compilerPath } from "../../hosts/core/project/file-versions.js";
import type { Script } from "./built-output.js";

/** Scripts in the strings of another, as in an inline worker or under `eval`. */
const BASE64 = /^(?:data:[\w/+-]*script;base64,)?(?<data>[A-Za-z0-9+/]{40,}={0,2})$/;
const DECODES = /\batob\(|script;base64,/;
const RUNS_TEXT = /\beval\(|\bBlob\(|\bWorker\(/;
const CODE = /\b(?:class|function)\b[^{]*\{/;

export function decodes(text: string): boolean {
  return DECODES.test(text);
}

export function mayEmbed(text: string): boolean {
  return decodes(text) || RUNS_TEXT.test(text);
}

/** Those of a script's strings that hold code, decoded. */
export function embeddedIn(text: string, strings: Iterable<string>): string[] {
  const encoded = decodes(text);
  return [...strings]
    .map((each) => {
      const data = encoded ? BASE64.exec(each)?.groups!.data : undefined;
      return data === undefined ? each : Buffer.from(data, "base64").toString();
    })
    .filter((each) => CODE.test(each));
}

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=(?:data:[^,\s]*;base64,(?<inline>\S+)|(?<name>\S+))\s*$/;

export function stemOf(path: string): string {
  return basename(path).split(/[.?]/)[0]!;
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const differsAt = a.findIndex((each, index) => each !== b[index]);
  return differsAt < 0 ? a.length : differsAt;
}

/**
 * Of some source files with the same name as a script, the one that it is likeliest to be the output of. A compiler
 * mirrors the folders of its source, so that is the one whose last folders match, and then the nearest.
 */
export function closestByPath(script: string, fileNames: readonly string[]): string | undefined {
  const foldersOf = (path: string): string[] => dirname(resolve(path)).split(sep);
  const own = foldersOf(script);
  const ranked = fileNames.map((fileName) => {
    const folders = foldersOf(fileName);
    const [last, first] = [sharedLength(own.toReversed(), folders.toReversed()), sharedLength(own, folders)];
    return { fileName, last, first, depth: folders.length };
  });
  return ranked.sort((a, b) => b.last - a.last || b.first - a.first || a.depth - b.depth)[0]?.fileName;
}

/**
 * Whether the sources of a script's map leave a file out. Bundlers spell these paths in many ways, so an entry with the
 * file's name counts as the file unless it is exactly the path of another of the project's `sources`.
 */
export function isMappedWithout(
  mapped: readonly string[] | undefined,
  fileName: string,
  sources: ReadonlySet<string>,
): boolean {
  const isAnother = (entry: string): boolean =>
    stemOf(entry) !== stemOf(fileName) || (entry !== fileName && sources.has(entry));
  return mapped?.every(isAnother) ?? false;
}

/** The files that a script was made from, if it has a source map. */
export function mappedSources({ path, text }: Script): string[] | undefined {
  const { inline, name } = MAP_COMMENT.exec(text)?.groups ?? {};
  const mapPath = resolve(dirname(path), name ?? `${path}.map`);
  const json = inline ? Buffer.from(inline, "base64").toString() : readText(mapPath);
  try {
    const { sources = [], sections = [] } = JSON.parse(json ?? "") as SourceMap;
    const all = [...sources, ...sections.flatMap(({ map }) => map.sources ?? [])];
    return all.length > 0 ? all.map((entry) => compilerPath(resolve(dirname(mapPath), decodeURI(entry)))) : undefined;
  } catch {
    return undefined;
  }
}

interface SourceMap {
  sources?: string[];
  sections?: { map: SourceMap }[];
}
