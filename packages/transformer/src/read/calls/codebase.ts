/** A program, and the questions about it that every part of the analysis asks. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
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

/** The codebase of a program whose files all have the same options. It is kept, and with it all that it remembers. */
export function codebaseOf(ts: Compiler, program: ts.Program, project: Project): Codebase {
  const known = codebases.get(program) ?? codebases.set(program, new Map()).get(program)!;
  if (!known.has(project))
    known.set(project, { ts, program, checker: program.getTypeChecker(), projectOf: () => project });
  return known.get(project)!;
}

/** Keeps the answers for as long as the codebase lives. A question that comes up while it is being answered gets `meanwhile`. */
export function remembered<Key, Answer>(
  ask: (code: Codebase, key: Key) => Answer,
  meanwhile?: Answer,
): (code: Codebase, key: Key) => Answer {
  const kept = new WeakMap<Codebase, Map<Key, Answer | undefined>>();
  return (code, key) => {
    const answers = kept.get(code) ?? kept.set(code, new Map()).get(code)!;
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known!;
    answers.set(key, meanwhile);
    const answer = ask(code, key);
    answers.set(key, answer);
    return answer;
  };
}

export const typeOf = remembered(({ checker }, node: ts.Node) =>
  checker.getNonNullableType(checker.getTypeAtLocation(node)),
);

/** What a name or a property access refers to, through imports. */
export const symbolOf = remembered(({ ts, checker }, node: ts.Node) => {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
});

export function declarationOf(code: Codebase, node: ts.Node): ts.Declaration | undefined {
  return symbolOf(code, node)?.valueDeclaration;
}

/** An expression, or what the variable that it names was initialised with. */
export function writtenAs(code: Codebase, written: ts.Expression): ts.Expression {
  const node = unwrap(code.ts, written);
  const initializer = (declarationOf(code, node) as ts.VariableDeclaration | undefined)?.initializer;
  return initializer ? unwrap(code.ts, initializer) : node;
}

export function isLibrary(node: ts.Node): boolean {
  return node.getSourceFile().isDeclarationFile;
}

export function sourceFiles({ program }: Codebase): ts.SourceFile[] {
  return program.getSourceFiles().filter((file) => !file.isDeclarationFile);
}

const namesIn = remembered(({ ts }, file: ts.SourceFile) => {
  const names = new Map<string, ts.MemberName[]>();
  forEachDescendant(file, (node) => {
    if (ts.isMemberName(node)) (names.get(node.text) ?? names.set(node.text, []).get(node.text)!).push(node);
  });
  return names;
});

/** Wherever the project writes a name, whatever it means there. */
export const mentionsOf = remembered((code, name: string) =>
  sourceFiles(code).flatMap((file) => (file.text.includes(name) && namesIn(code, file).get(name)) || []),
);

/** The uses of a variable, parameter or member in its own file, and of a static member anywhere: `name`, or `object.name`. */
export const usesOf = remembered((code, declaration: ts.NamedDeclaration): ts.Expression[] => {
  const { ts } = code;
  const { name } = declaration;
  if (!name || !ts.isMemberName(name)) return [];
  const scope = ts.findAncestor(declaration, ts.isClassLike) ?? declaration.getSourceFile();
  const isInScope = ({ pos, end }: ts.Node): boolean => scope.pos <= pos && end <= scope.end;
  const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
  const mentions = isStatic
    ? mentionsOf(code, name.text)
    : namesIn(code, name.getSourceFile()).get(name.text)?.filter(isInScope);
  return (mentions ?? [])
    .filter((use) => use !== name && declarationOf(code, use) === declaration)
    .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use));
});
