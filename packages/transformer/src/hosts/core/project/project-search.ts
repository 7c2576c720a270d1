/**
 * Finds out whether a project has marked plain types. Only then is the checker asked about the calls that print, which
 * in a bundler means building a program that nothing else needs.
 */
import { createHash } from "node:crypto";
import type * as ts from "typescript";
import type { Compiler } from "../../../compiler.js";
import { classicCompiler } from "../../../config/installed.js";
import { cached } from "../../../model/collections.js";
import type { Project } from "../../../model/options.js";
import { marksPlainTypes } from "../../../read/types/marking-files.js";
import { marksOf } from "../../../read/types/marks.js";
import { codeIn } from "../script-blocks.js";
import { ChangeThrottle } from "./change-throttle.js";
import { SourceTree, type SourceEntry } from "./source-tree.js";

const switchedOn = new WeakMap<Project, Project>();

/** The fingerprint changes too, so that the first marked type makes every cached file stale. */
export function withPlainTypes(project: Project): Project {
  return cached(switchedOn, project, () => ({
    ...project,
    plainTypes: true,
    fingerprint: `${project.fingerprint}-plain`,
  }));
}

/** For a host that has a program, which knows every file that a type can come from. */
export function projectByProgram(ts: Compiler, project: Project, program: ts.Program): Project {
  return marksOf(ts, program).files.size > 0 ? withPlainTypes(project) : project;
}

/** Parses a file only if its text has a tag or names `Secret`, so that a project without any loads no compiler. */
export function textMarksPlainTypes({ root }: Project, fileName: string, text: string): boolean {
  const script = codeIn(fileName, text);
  if (!script) return false;
  const ts = classicCompiler(root);
  return marksPlainTypes(ts, ts.createSourceFile(script.fileName, script.text, ts.ScriptTarget.Latest, true));
}

/** A tag is seldom added to a component, and a dependency on one would turn its hot update into a reload. */
const COMPONENT_CODE = /\.(?:[jt]sx|vue|svelte)$/;

/** For a host without a program. It searches the project's folders, but not its installed packages. */
export class PlainTypeSearch {
  private readonly tree: SourceTree;
  private readonly throttle = new ChangeThrottle();
  private readonly verdicts = new WeakMap<SourceEntry, boolean>();
  private found: Project;

  constructor(private readonly stated: Project) {
    this.tree = new SourceTree(stated);
    this.found = stated;
  }

  /** The project as it is now, for the file that is about to be compiled. */
  projectFor(fileName: string): Project {
    if (this.stated.plainTypes) return this.stated;
    this.throttle.before(fileName, () => this.tree.refresh() && this.decide());
    return this.found;
  }

  /** The files in which a first tag would change the calls of this one. */
  filesToWatch(fileName: string): string[] {
    return this.found.plainTypes ? [] : this.tree.importedBy(fileName).filter((path) => !COMPONENT_CODE.test(path));
  }

  private decide(): void {
    const { stated, tree, verdicts } = this;
    const marking = [...tree.files].filter(([path, entry]) => {
      if (entry.marking !== undefined && !verdicts.has(entry))
        verdicts.set(entry, textMarksPlainTypes(stated, path, entry.marking));
      return verdicts.get(entry);
    });
    const hash = createHash("sha256");
    for (const [, entry] of marking) hash.update(entry.marking!);
    // Some caches have no other way to learn of a tag in another package.
    const fingerprint = `${stated.fingerprint}-${hash.digest("hex").slice(0, 16)}`;
    this.found = marking.length > 0 || tree.truncated ? { ...stated, plainTypes: true, fingerprint } : stated;
  }
}
