/**
 * The places, other than `implements`, where the compiler compares two types in a declaration file. Each test says whether
 * a comparison that held in source might not hold there. A wrong yes costs one comment, so they lean that way.
 */
import type * as ts from "typescript";
import { DECLARED_METHOD } from "../../model/declarations.js";
import { declaredParts, type Gains } from "./gains.js";

type Comparison = (gains: Gains, node: ts.Node) => boolean;

function mayBreakConstraint(
  gains: Gains,
  { constraint }: ts.TypeParameterDeclaration,
  given: ts.TypeNode,
  all: readonly ts.Node[],
): boolean {
  const { ts, checker } = gains;
  if (!constraint) return false;
  const type = checker.getTypeFromTypeNode(given);
  if (type.flags & ts.TypeFlags.Any) return false;
  // Literals are safe unless they are the keys of a marked class.
  if ((type.isUnion() ? type.types : [type]).every((each) => each.isLiteral())) return gains.affect(given);
  const bound = checker.getTypeFromTypeNode(constraint);
  if (gains.byType(bound)) return !gains.byType(type);
  const dependent = (node: ts.Node): boolean =>
    ts.isTypeReferenceNode(node) &&
    gains.declarationsOf(node.typeName).some((each) => each.parent === constraint.parent.parent);
  if (gains.affect(constraint) || (all.some((each) => gains.affect(each)) && holds(constraint, dependent))) return true;
  // `keyof Login` and `Partial<Login>` may outgrow a constraint, but a class does not by having one more method.
  return !(type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) && gains.affect(given);
}

function holds(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (node.forEachChild((child) => holds(child, test)) ?? false);
}

const typeArguments: Comparison = (gains, node) => {
  const {
    typeArguments: given,
    typeName,
    expression,
    qualifier,
    exprName,
  } = node as ts.NodeWithTypeArguments & Record<string, ts.Node | undefined>;
  const name = typeName ?? expression ?? qualifier ?? exprName;
  if (!given || !name) return false;
  return gains
    .declarationsOf(name)
    .some((declaration) =>
      (declaration as ts.InterfaceDeclaration).typeParameters?.some(
        (parameter, index) => given[index] && mayBreakConstraint(gains, parameter, given[index], given),
      ),
    );
};

const typeDefault: Comparison = (gains, node) =>
  gains.ts.isTypeParameterDeclaration(node) &&
  node.default !== undefined &&
  mayBreakConstraint(gains, node, node.default, [node.default]);

/** The compiler writes out an inferred type, with its type arguments. */
const inferredType: Comparison = (gains, node) => {
  const { ts } = gains;
  const { type, body, initializer } = node as Partial<Record<"type" | "body" | "initializer", ts.Node>>;
  const inferredFrom =
    type || ts.isConstructorDeclaration(node) || ts.isModuleDeclaration(node) ? undefined : (body ?? initializer);
  const isBound = (each: ts.Node): boolean =>
    ts.isTypeParameterDeclaration(each) &&
    !ts.isFunctionLike(each.parent) &&
    each.constraint !== undefined &&
    gains.affect(each.constraint);
  return inferredFrom !== undefined && gains.affect(inferredFrom) && gains.search(inferredFrom, isBound);
};

const overriding: Comparison = (gains, node) => {
  const { ts, checker } = gains;
  if (!ts.isHeritageClause(node) || node.token !== ts.SyntaxKind.ExtendsKeyword) return false;
  const spell = (member: ts.Symbol): string =>
    checker.typeToString(checker.getTypeOfSymbol(member), undefined, ts.TypeFormatFlags.NoTruncation);
  const differs = (own: ts.Symbol | undefined, inherited: ts.Symbol, base: ts.ExpressionWithTypeArguments): boolean =>
    own !== undefined &&
    own.declarations?.[0] !== inherited.declarations?.[0] &&
    spell(own) !== spell(inherited) &&
    [...(own.declarations ?? []), ...(inherited.declarations ?? []), ...(base.typeArguments ?? [])].some((each) =>
      gains.affect(each),
    );

  const instance = checker.getTypeAtLocation(node.parent);
  return node.types.some((base) => {
    const sides = [[instance, checker.getTypeAtLocation(base)] as const];
    if (ts.isClassLike(node.parent))
      sides.push([checker.getTypeOfSymbol(instance.symbol), checker.getTypeAtLocation(base.expression)]);
    return sides.some(([own, inherited]) =>
      inherited.getProperties().some((member) => differs(own.getProperty(member.name), member, base)),
    );
  });
};

/** The method meets a member of its name, or an index signature that it does not fit. */
const clash: Comparison = (gains, node) => {
  const { ts, checker } = gains;
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return false;
  const type = checker.getTypeAtLocation(node);
  if (!gains.byType(type)) return false;
  const indexed = type.getStringIndexType();
  if (indexed && !(indexed.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))) return true;
  const rival = type.getProperty(DECLARED_METHOD);
  return (
    rival?.declarations?.some((each) => !/^(?:override )?optionsToString\(\): string\b/.test(each.getText())) ?? false
  );
};

/** Every member must fit an index signature. */
const indexSignature: Comparison = (gains, node) => {
  if (!gains.ts.isIndexSignatureDeclaration(node)) return false;
  const members = gains.checker.getTypeAtLocation(node.parent).getProperties();
  return members.length > 0 && gains.affect(node.type);
};

const typePredicate: Comparison = (gains, node) =>
  gains.ts.isTypePredicateNode(node) &&
  node.type !== undefined &&
  !gains.byType(gains.checker.getTypeFromTypeNode(node.type)) &&
  (node.parent as ts.SignatureDeclaration).parameters.some((parameter) => gains.affect(parameter));

const COMPARISONS = [typeArguments, typeDefault, inferredType, overriding, clash, indexSignature, typePredicate];

function isLeftOut({ ts }: Gains, node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  return (
    ts.isBlock(node) || ts.isExpressionStatement(node) || ts.isCallExpression(node) || ts.isImportDeclaration(node)
  );
}

export function mayFailCheck(gains: Gains, node: ts.Node): boolean {
  if (isLeftOut(gains, node)) return false;
  return (
    COMPARISONS.some((mayFail) => mayFail(gains, node)) ||
    declaredParts(gains.ts, node).some((part) => mayFailCheck(gains, part))
  );
}
