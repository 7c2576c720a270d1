/** Tells which package a value comes from by its imports, which works even when the package is not installed. */
import { isBuiltin } from "node:module";
import type * as ts from "typescript";
import { BUILT_IN, expressionLabel, type Call } from "../../read/calls/callees.js";
import { declarationOf, isLibrary, memoized, sourceFiles, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { unwrap } from "../../read/source.js";

/** Whether any source file of the project holds a piece of text. */
export const isMentioned = memoized((code, text: string) => sourceFiles(code).some((file) => file.text.includes(text)));

export function isUntyped({ ts }: Codebase, type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** The ASCII letters and digits that a name ends with, which leaves out the `#` of a private one. */
function lastWord(name: string): string {
  return /^[\w$]*$/.test(name) ? name : /[\w$]*$/.exec(name)![0];
}

/** The last name in an expression: `logger` in `this.logger` and in `app.logger()`. */
export function lastName(code: Codebase, written: ts.Expression): string {
  const { ts } = code;
  const node = unwrap(ts, written);
  if (ts.isIdentifier(node)) return lastWord(node.text);
  if (ts.isPropertyAccessExpression(node)) return lastWord(node.name.text);
  const isApplied = ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isElementAccessExpression(node);
  return isApplied || ts.isAwaitExpression(node)
    ? lastName(code, node.expression)
    : lastWord(expressionLabel(code, node));
}

function importedFrom({ ts, checker }: Codebase, name: ts.Node): string | undefined {
  const [declaration] = checker.getSymbolAtLocation(name)?.declarations ?? [];
  const statement = ts.findAncestor(declaration, ts.isStatement);
  if (!statement) return undefined;
  const reference = ts.isImportEqualsDeclaration(statement) ? statement.moduleReference : undefined;
  const specifier = reference && ts.isExternalModuleReference(reference) ? reference.expression : undefined;
  const written = ts.isImportDeclaration(statement) ? statement.moduleSpecifier : specifier;
  return written && ts.isStringLiteral(written) ? written.text : undefined;
}

/** The package of what a variable or field is initialised with, or else of the type that it is declared with. */
function declaredPackage(code: Codebase, declaration: ts.Node): string | undefined {
  const { ts } = code;
  if (ts.isBindingElement(declaration)) return declaredPackage(code, declaration.parent.parent);
  if (ts.isExportAssignment(declaration)) return packageOf(code, declaration.expression);
  const { initializer, type } = declaration as ts.VariableDeclaration;
  const typeName = type && ts.isTypeReferenceNode(type) ? type.typeName : undefined;
  const annotated = typeName && importedFrom(code, ts.isQualifiedName(typeName) ? typeName.left : typeName);
  return (initializer && packageOf(code, initializer)) ?? annotated;
}

/** The import specifier at the root of an expression: `debug` for `log` after `const log = createDebug("app")`. */
export const packageOf = memoized((code, written: ts.Expression): string | undefined => {
  const { ts } = code;
  const node = unwrap(ts, written);
  if (ts.isCallExpression(node)) {
    const [specifier] = node.arguments;
    const loads = ["require", "import"].includes(expressionLabel(code, node.expression));
    if (loads && specifier && ts.isStringLiteralLike(specifier)) return specifier.text;
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isAwaitExpression(node))
    return packageOf(code, node.expression);
  if (ts.isElementAccessExpression(node)) return packageOf(code, node.expression);
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  const declaration = declarationOf(code, node);
  if (declaration && !isLibrary(declaration)) return declaredPackage(code, declaration);
  if (!ts.isIdentifier(node)) return packageOf(code, node.expression);
  // In JavaScript, `const x = require("x")` declares an alias.
  const [local] = code.checker.getSymbolAtLocation(node)?.declarations ?? [];
  return importedFrom(code, node) ?? (local && !isLibrary(local) ? declaredPackage(code, local) : undefined);
});

/** The name under which an identifier was exported: `exec` after `import { exec as run }`. */
export function exportedName(code: Codebase, callee: ts.Expression): string {
  const { ts, checker } = code;
  const [declaration] = (ts.isIdentifier(callee) && checker.getSymbolAtLocation(callee)?.declarations) || [];
  const renamed = declaration && (declaration as ts.ImportSpecifier).propertyName;
  return renamed ? renamed.getText() : lastName(code, callee);
}

const UNTYPED_GLOBALS: ReadonlyMap<string, string> = new Map([
  ["console", "Console"],
  ["Buffer", "Buffer"],
  ["process.stdout", "WriteStream"],
  ["process.stderr", "WriteStream"],
]);

const TEXT_METHODS = new Set(
  "slice substring substr split trim toString toLowerCase toUpperCase replace replaceAll concat".split(" "),
);

function builtInName(code: Codebase, { callee, receiver, node }: Call): string | undefined {
  const name = exportedName(code, callee);
  if (code.ts.isNewExpression(node)) return name.startsWith("URL") ? `new ${name}` : undefined;
  const owner = receiver && UNTYPED_GLOBALS.get(expressionLabel(code, receiver));
  if (owner) return `${owner}.${name}`;
  if (receiver && TEXT_METHODS.has(name)) return `String.${name}`;
  return isBuiltin(packageOf(code, callee) ?? "") ? name : undefined;
}

/** Takes a call that has no types, as in JavaScript or without `@types/node`, for the built-in that it is spelt like. */
export function withGuessedCallee(code: Codebase, call: Call): Call {
  if (call.target || call.library || !isUntyped(code, typeOf(code, call.callee))) return call;
  const name = builtInName(code, call);
  return name ? { ...call, library: BUILT_IN, name } : call;
}
