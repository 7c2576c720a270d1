/** The edits that put a runtime function around an expression. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Suggestion } from "../leaks/report/leak.js";
import { libraryOf, RUNTIME } from "../read/calls/callees.js";
import type { Codebase } from "../read/calls/codebase.js";

export interface TextEdit {
  range: [start: number, end: number];
  text: string;
}

function insertion(position: number, text: string): TextEdit {
  return { range: [position, position], text };
}

function importOf(ts: Compiler, file: ts.SourceFile, name: string): TextEdit {
  const imports = file.statements.filter(ts.isImportDeclaration);
  for (const { moduleSpecifier, importClause } of imports) {
    const bindings = importClause?.isTypeOnly ? undefined : importClause?.namedBindings;
    const last = bindings && ts.isNamedImports(bindings) ? bindings.elements.at(-1) : undefined;
    if (last && (moduleSpecifier as ts.StringLiteral).text === RUNTIME) return insertion(last.end, `, ${name}`);
  }
  const statement = `import { ${name} } from "${RUNTIME}";`;
  const newLine = file.text.includes("\r\n") ? "\r\n" : "\n";
  const last = imports.at(-1);
  return last
    ? insertion(last.end, newLine + statement)
    : insertion(file.statements[0]!.getStart(file, true), statement + newLine);
}

/** Not set if the function's name means something else there. */
export function editsFor(code: Codebase, { wrap, in: name }: Suggestion): TextEdit[] | undefined {
  const { ts, checker } = code;
  const inScope = checker
    .getSymbolsInScope(wrap, ts.SymbolFlags.Value | ts.SymbolFlags.Alias)
    .find((symbol) => symbol.name === name);
  const meant = inScope && inScope.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(inScope) : inScope;
  if (meant && libraryOf(code, meant.valueDeclaration) !== RUNTIME) return undefined;
  const key = ts.isShorthandPropertyAssignment(wrap.parent) ? `${wrap.getText()}: ` : "";
  const call: TextEdit = { range: [wrap.getStart(), wrap.end], text: `${key}${name}(${wrap.getText()})` };
  return meant ? [call] : [importOf(ts, wrap.getSourceFile(), name), call];
}
