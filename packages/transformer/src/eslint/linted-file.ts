/** Finds the syntax tree and the program of a file that ESLint has. */
import { existsSync } from "node:fs";
import type * as ts from "typescript";
import { compilerPath } from "../hosts/core/project/file-versions.js";
import { Workspace } from "../hosts/core/project/workspace.js";
import { cached } from "../model/collections.js";
import type { Project } from "../model/options.js";
import type { Codebase } from "../read/calls/codebase.js";

/** The parts of a rule's context that tell of the file. */
export interface Linted {
  filename: string;
  sourceCode: { text: string; parserServices?: { program?: ts.Program | null } };
}

const workspace = new Workspace();

/**
 * An editor makes a new program after each change. The map is weak, so the results for the old program are freed with
 * it.
 */
const codebases = new WeakMap<ts.Program, Map<Project, Codebase>>();

export function environmentOf({ filename }: Linted): ReturnType<Workspace["environmentOf"]> {
  workspace.clock.visit(filename);
  return workspace.environmentOf(compilerPath(filename));
}

/** typescript-eslint's program if linting is typed, and else one of our own. */
export function programOf(linted: Linted, file: Pick<ts.SourceFile, "fileName" | "text">): ts.Program {
  const { ts, program: own } = environmentOf(linted);
  const given = linted.sourceCode.parserServices?.program;
  const parsed = given?.getSourceFile(file.fileName);
  // The parser may have loaded another TypeScript, whose syntax trees ours cannot read.
  const sample = ts.createSourceFile("", "", ts.ScriptTarget.Latest);
  const isReadable = parsed?.text === file.text && parsed.constructor === sample.constructor;
  return isReadable ? given! : own.programFor(file as ts.SourceFile);
}

export function lintedCodebaseOf(linted: Linted, program: ts.Program): Codebase {
  const { ts, project } = environmentOf(linted);
  const byProject = cached(codebases, program, () => new Map());
  return cached(byProject, project, () => {
    const projects = new Map<string, Project>();
    const projectOf = ({ fileName, isDeclarationFile }: ts.SourceFile): Project => {
      if (isDeclarationFile || !existsSync(fileName)) return project;
      return cached(projects, fileName, () => workspace.environmentOf(fileName).project);
    };
    return { ts, program, checker: program.getTypeChecker(), projectOf };
  });
}
