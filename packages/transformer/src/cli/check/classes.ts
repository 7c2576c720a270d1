/** The classes that a project's source declares. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Compiler } from "../../compiler.js";
import { codeOf, type ProjectScan } from "../../hosts/core/project-scan.js";
import { compilerPath } from "../../hosts/core/project/file-versions.js";
import { contains } from "../../model/diagnostics.js";
import type { SurveyedFile } from "../survey.js";
import { packageFolder } from "../toolchain/manifest.js";
import { filesIn, isPrivate } from "./built-output.js";
import type { MarkedClass, UnmarkedClass } from "./copies.js";
import { classOutline, descend, type Outline } from "./outline.js";

const SOURCE = /\.(?:[cm]?tsx?|vue|svelte)$/;

function outlinesIn(ts: Compiler, fileName: string): Outline[] {
  const code = codeOf(fileName);
  if (!code?.text.includes("class")) return [];
  const outlines: Outline[] = [];
  descend(ts.createSourceFile(code.fileName, code.text, ts.ScriptTarget.Latest, true), (node) => {
    if (ts.isClassLike(node)) outlines.push(classOutline(ts, node));
    return true;
  });
  return outlines;
}

/** A file's marked classes, by where their stamps are reported. */
export function markedClasses({ fileName, result, scan }: SurveyedFile): Map<number, MarkedClass> {
  const outlines = result.plan.classes.length > 0 ? outlinesIn(scan.environment.ts, fileName) : [];
  return new Map(
    result.plan.classes.map(({ model }) => {
      const { stamp, start } = result.stamps.find((each) => contains(each, model.at) && contains(model.at, each))!;
      return [start, { fileName, stamp, outline: outlines.find((outline) => outline.start === model.start)! }];
    }),
  );
}

export function unmarkedClasses(
  scan: ProjectScan,
  emitted: ReadonlyMap<string, string>,
  marked: readonly MarkedClass[],
): UnmarkedClass[] {
  const taken = new Set(marked.map(({ fileName, outline }) => `${fileName}:${outline.start}`));
  return scan.sources.flatMap((fileName) =>
    outlinesIn(scan.environment.ts, fileName)
      .filter(({ start }) => !taken.has(`${fileName}:${start}`))
      .map((outline) => ({ fileName, outline, emittedTo: emitted.get(fileName) })),
  );
}

/**
 * Marked files that no tsconfig file includes, and that a bundler may take all the same: a worker that was left out
 * for its `lib`, or the source of a linked package.
 */
export function filesOutsideProjects(scans: readonly ProjectScan[], outputs: readonly string[]): SurveyedFile[] {
  const known = new Set(scans.flatMap((scan) => [...scan.sources, ...scan.components]));
  const enters = (folder: string): boolean =>
    !isPrivate(folder) && !outputs.includes(resolve(folder)) && !existsSync(join(folder, "package.json"));
  return scans.flatMap((scan) => {
    const names = [...filesIn(packageFolder(scan.project.root), enters), ...scan.reachable].map(compilerPath);
    const found = names.filter((name) => SOURCE.test(name) && !known.has(name));
    for (const name of found) known.add(name);
    return [...scan.compile(found)].map(([fileName, result]) => ({ fileName, result, scan }));
  });
}
