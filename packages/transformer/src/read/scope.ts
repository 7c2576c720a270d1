/** Finds what a name refers to from syntax alone, since some hosts have no checker. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";

const scopes = new WeakMap<ts.Node, Map<string, ts.Node>>();

function holdsVars(ts: Compiler, node: ts.Node): boolean {
  if (ts.isBlock(node)) return ts.isFunctionLike(node.parent) || ts.isClassStaticBlockDeclaration(node.parent);
  return ts.isSourceFile(node) || ts.isModuleBlock(node);
}

function declaredIn(ts: Compiler, scope: ts.Node): Map<string, ts.Node> {
  const names = new Map<string, ts.Node>();
  const declare = (node: ts.Node | undefined): void => {
    if (!node) return;
    const { name } = node as ts.NamedDeclaration;
    if (ts.isVariableStatement(node)) declare(node.declarationList);
    else if (ts.isVariableDeclarationList(node)) node.declarations.forEach(declare);
    else if (ts.isImportDeclaration(node)) [node.importClause, node.importClause?.namedBindings].forEach(declare);
    else if (ts.isNamedImports(node)) node.elements.forEach(declare);
    else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)))
      name.elements.forEach(declare);
    else if (name && ts.isIdentifier(name)) {
      // Where a value and a type share a name, the value is the one that matters.
      if (!names.has(name.text) || !(ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)))
        names.set(name.text, node);
    }
  };

  /** A `var` belongs to its function, whatever block it stands in. */
  const hoist = (node: ts.Node): void => {
    if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped)) declare(node);
    else if (!ts.isExpression(node) && !holdsVars(ts, node)) node.forEachChild(hoist);
  };

  if (holdsVars(ts, scope)) scope.forEachChild(hoist);
  if (ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope)) scope.statements.forEach(declare);
  else if (ts.isCaseBlock(scope)) scope.clauses.forEach((clause) => clause.statements.forEach(declare));
  else if (ts.isCatchClause(scope)) declare(scope.variableDeclaration);
  else if (ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope)) {
    if (scope.initializer && ts.isVariableDeclarationList(scope.initializer)) declare(scope.initializer);
  } else if (ts.isFunctionLike(scope) || ts.isClassLike(scope)) {
    if (ts.isFunctionExpression(scope) || ts.isClassExpression(scope)) declare(scope);
    scope.typeParameters?.forEach(declare);
    if (ts.isFunctionLike(scope)) scope.parameters.forEach(declare);
  }
  return names;
}

export function lookUpName(ts: Compiler, name: string, from: ts.Node): ts.Node | undefined {
  for (let scope: ts.Node | undefined = from; scope; scope = scope.parent) {
    // A parameter's decorator is evaluated outside its function.
    if (ts.isDecorator(scope) && ts.isParameter(scope.parent)) scope = scope.parent.parent.parent;
    let names = scopes.get(scope);
    if (!names) scopes.set(scope, (names = declaredIn(ts, scope)));
    if (names.has(name)) return names.get(name);
  }
  return undefined;
}

/** Whether an identifier reads a variable, as opposed to declaring something or naming a property or a type. */
export function isValueReference(ts: Compiler, node: ts.Identifier): boolean {
  const parent = node.parent as ts.NamedDeclaration & { propertyName?: ts.Node; label?: ts.Node };
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (parent.name === node || parent.propertyName === node || parent.label === node) return false;
  const isType = (each: ts.Node): boolean => ts.isTypeNode(each) && !ts.isExpressionWithTypeArguments(each);
  return !ts.findAncestor(node.parent, (each) => (ts.isQualifiedName(each) ? false : isType(each) || "quit"));
}
