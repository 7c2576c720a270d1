/** Tells which package a value comes from by following its imports, which works even if the package is not installed. */
import type * as ts from "typescript";
import { expressionLabel } from "../../read/calls/callees.js";
import { declarationOf, isLibrary, memoized, type Codebase } from "../../read/calls/codebase.js";
import { unwrap } from "../../read/source.js";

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
