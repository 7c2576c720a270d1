/** A program with its type checker, and the memoized queries that every part of the analysis makes of it. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { addTo, cached } from "../../model/collections.js";
import type { Project } from "../../model/options.js";
import { forEachDescendant, unwrap } from "../source.js";

export interface Codebase {
  ts: Compiler;
  program: ts.Program;
  checker: ts.TypeChecker;
  /** A file of a referenced project has that project's options. */
  projectOf(file: ts.SourceFile): Project;
}

const codebases = new WeakMap<ts.Program, Map<Project, Codebase>>();

/**
 * The codebase of a program whose files all have the same options. It is cached, so that its memoized results are
 * shared by every file.
 */
export function codebaseOf(ts: Compiler, program: ts.Program, project: Project): Codebase {
  const byProject = cached(codebases, program, () => new Map());
  return cached(byProject, project, () => ({
    ts,
    program,
    checker: program.getTypeChecker(),
    projectOf: () => project,
  }));
}

/**
 * Memoizes a function for as long as the codebase lives. If it is called for a key whose result is still being
 * computed, as happens in recursive code, that inner call returns `duringCycle`.
 */
export function memoized<Key, Answer>(
  compute: (code: Codebase, key: Key) => Answer,
  duringCycle?: Answer,
): (code: Codebase, key: Key) => Answer {
  const caches = new WeakMap<Codebase, Map<Key, Answer | undefined>>();
  return (code, key) => {
    const answers = caches.get(code) ?? caches.set(code, new Map()).get(code)!;
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known!;
    answers.set(key, duringCycle);
    try {
      const answer = compute(code, key);
      answers.set(key, answer);
      return answer;
    } catch (error) {
      answers.delete(key);
      throw error;
    }
  };
}

export const typeOf = memoized(({ checker }, node: ts.Node) =>
  checker.getNonNullableType(checker.getTypeAtLocation(node)),
);

/** What a name or a property access refers to, through imports. */
export const symbolOf = memoized(({ ts, checker }, node: ts.Node) => {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
});

export function declarationOf(code: Codebase, node: ts.Node): ts.Declaration | undefined {
  return symbolOf(code, node)?.valueDeclaration;
}

/** An expression, or what the variable that it names was initialised with. */
export function initializerOrSelf(code: Codebase, written: ts.Expression): ts.Expression {
  const node = unwrap(code.ts, written);
  const initializer = (declarationOf(code, node) as ts.VariableDeclaration | undefined)?.initializer;
  return initializer ? unwrap(code.ts, initializer) : node;
}

export function isLibrary(node: ts.Node): boolean {
  return node.getSourceFile().isDeclarationFile;
}

const sourceFilesOf = memoized((_, program: ts.Program) =>
  program.getSourceFiles().filter((file) => !file.isDeclarationFile),
);

export function sourceFiles(code: Codebase): readonly ts.SourceFile[] {
  return sourceFilesOf(code, code.program);
}

const namesIn = memoized(({ ts }, file: ts.SourceFile) => {
  const names = new Map<string, ts.MemberName[]>();
  forEachDescendant(file, (node) => {
    if (ts.isMemberName(node)) addTo(names, node.text, node);
  });
  return names;
});

const namesInProject = memoized((code, _program: ts.Program) => {
  const names = new Map<string, ts.MemberName[][]>();
  for (const file of sourceFiles(code)) {
    for (const [name, mentions] of namesIn(code, file)) addTo(names, name, mentions);
  }
  return names;
});

/** Wherever the project writes a name, whatever it means there. One index serves all names, which keeps this linear. */
export function mentionsOf(code: Codebase, name: string): ts.MemberName[] {
  return namesInProject(code, code.program).get(name)?.flat() ?? [];
}

/** The function outside which a parameter or a variable cannot be named. Not set for a member or a module's variable. */
function owningFunction({ ts }: Codebase, declaration: ts.Declaration): ts.Node | undefined {
  const isLocal = ts.isParameter(declaration)
    ? !ts.isParameterPropertyDeclaration(declaration, declaration.parent)
    : ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  return isLocal ? ts.findAncestor(declaration, ts.isFunctionLike) : undefined;
}

/** The uses of a variable, parameter or member in its own file, and of a static member anywhere: `name`, or `object.name`. */
export const usesOf = memoized((code, declaration: ts.NamedDeclaration): ts.Expression[] => {
  const { ts } = code;
  const { name } = declaration;
  if (!name || !ts.isMemberName(name)) return [];
  const owner = owningFunction(code, declaration);
  const scope = owner ?? ts.findAncestor(declaration, ts.isClassLike) ?? declaration.getSourceFile();
  const isInScope = ({ pos, end }: ts.Node): boolean => scope.pos <= pos && end <= scope.end;
  const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
  const mentions = isStatic
    ? mentionsOf(code, name.text)
    : namesIn(code, name.getSourceFile()).get(name.text)?.filter(isInScope);
  // To resolve `object.name`, the checker has to work out the object's type. A local variable is never meant there.
  const mayBeUse = (use: ts.Expression): boolean => use !== name && !(owner && ts.isPropertyAccessExpression(use));
  return (mentions ?? [])
    .map((each) => (ts.isPropertyAccessExpression(each.parent) && each.parent.name === each ? each.parent : each))
    .filter((use) => mayBeUse(use) && declarationOf(code, use) === declaration);
});
