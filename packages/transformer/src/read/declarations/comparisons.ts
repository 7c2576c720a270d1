/**
 * The places, other than `implements`, where the compiler compares two types in a declaration file. Each test says
 * whether a comparison that held in the source might fail there. A false positive only adds a `@ts-nocheck` comment, so
 * the tests err that way.
 */
import type * as ts from "typescript";
import { DECLARED_METHOD } from "../../model/declarations.js";
import { unionParts } from "../types/constituents.js";
import { declaredParts, type AugmentedTypes } from "./augmented-types.js";

type Comparison = (augmented: AugmentedTypes, node: ts.Node) => boolean;

function mayBreakConstraint(
  augmented: AugmentedTypes,
  { constraint }: ts.TypeParameterDeclaration,
  given: ts.TypeNode,
  all: readonly ts.Node[],
): boolean {
  const { ts, checker } = augmented;
  if (!constraint) return false;
  const type = checker.getTypeFromTypeNode(given);
  if (type.flags & ts.TypeFlags.Any) return false;
  // Literals are safe unless they are the keys of a marked class.
  if (unionParts(type).every((each) => each.isLiteral())) return augmented.areReferencedBy(given);
  const bound = checker.getTypeFromTypeNode(constraint);
  if (augmented.hasAddedMethod(bound)) return !augmented.hasAddedMethod(type);
  const dependent = (node: ts.Node): boolean =>
    ts.isTypeReferenceNode(node) &&
    augmented.declarationsOf(node.typeName).some((each) => each.parent === constraint.parent.parent);
  if (
    augmented.areReferencedBy(constraint) ||
    (all.some((each) => augmented.areReferencedBy(each)) && containsNode(constraint, dependent))
  )
    return true;
  // The added method can make `keyof Login` or `Partial<Login>` break a constraint. The class itself still satisfies
  // whatever it did before.
  return !(type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) && augmented.areReferencedBy(given);
}

function containsNode(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (node.forEachChild((child) => containsNode(child, test)) ?? false);
}

const typeArguments: Comparison = (augmented, node) => {
  const {
    typeArguments: given,
    typeName,
    expression,
    qualifier,
    exprName,
  } = node as ts.NodeWithTypeArguments & Record<string, ts.Node | undefined>;
  const name = typeName ?? expression ?? qualifier ?? exprName;
  if (!given || !name) return false;
  return augmented
    .declarationsOf(name)
    .some((declaration) =>
      (declaration as ts.InterfaceDeclaration).typeParameters?.some(
        (parameter, index) => given[index] && mayBreakConstraint(augmented, parameter, given[index], given),
      ),
    );
};

const typeDefault: Comparison = (augmented, node) =>
  augmented.ts.isTypeParameterDeclaration(node) &&
  node.default !== undefined &&
  mayBreakConstraint(augmented, node, node.default, [node.default]);

/** The compiler writes out an inferred type, with its type arguments. */
const inferredType: Comparison = (augmented, node) => {
  const { ts } = augmented;
  const { type, body, initializer } = node as Partial<Record<"type" | "body" | "initializer", ts.Node>>;
  const inferredFrom =
    type || ts.isConstructorDeclaration(node) || ts.isModuleDeclaration(node) ? undefined : (body ?? initializer);
  const isBound = (each: ts.Node): boolean =>
    ts.isTypeParameterDeclaration(each) &&
    !ts.isFunctionLike(each.parent) &&
    each.constraint !== undefined &&
    augmented.areReferencedBy(each.constraint);
  return (
    inferredFrom !== undefined && augmented.areReferencedBy(inferredFrom) && augmented.search(inferredFrom, isBound)
  );
};

const overriding: Comparison = (augmented, node) => {
  const { ts, checker } = augmented;
  if (!ts.isHeritageClause(node) || node.token !== ts.SyntaxKind.ExtendsKeyword) return false;
  const spell = (member: ts.Symbol): string =>
    checker.typeToString(checker.getTypeOfSymbol(member), undefined, ts.TypeFormatFlags.NoTruncation);
  const differs = (own: ts.Symbol | undefined, inherited: ts.Symbol, base: ts.ExpressionWithTypeArguments): boolean =>
    own !== undefined &&
    own.declarations?.[0] !== inherited.declarations?.[0] &&
    spell(own) !== spell(inherited) &&
    [...(own.declarations ?? []), ...(inherited.declarations ?? []), ...(base.typeArguments ?? [])].some((each) =>
      augmented.areReferencedBy(each),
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

/** The added method collides with a member of the same name, or does not fit an index signature. */
const clash: Comparison = (augmented, node) => {
  const { ts, checker } = augmented;
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return false;
  const type = checker.getTypeAtLocation(node);
  if (!augmented.hasAddedMethod(type)) return false;
  const indexed = type.getStringIndexType();
  if (indexed && !(indexed.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))) return true;
  const existing = type.getProperty(DECLARED_METHOD);
  return (
    existing?.declarations?.some((each) => !/^(?:override )?optionsToString\(\): string\b/.test(each.getText())) ??
    false
  );
};

/** Every member must fit an index signature. */
const indexSignature: Comparison = (augmented, node) => {
  if (!augmented.ts.isIndexSignatureDeclaration(node)) return false;
  const members = augmented.checker.getTypeAtLocation(node.parent).getProperties();
  return members.length > 0 && augmented.areReferencedBy(node.type);
};

const typePredicate: Comparison = (augmented, node) =>
  augmented.ts.isTypePredicateNode(node) &&
  node.type !== undefined &&
  !augmented.hasAddedMethod(augmented.checker.getTypeFromTypeNode(node.type)) &&
  (node.parent as ts.SignatureDeclaration).parameters.some((parameter) => augmented.areReferencedBy(parameter));

const COMPARISONS = [typeArguments, typeDefault, inferredType, overriding, clash, indexSignature, typePredicate];

function isLeftOut({ ts }: AugmentedTypes, node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  return (
    ts.isBlock(node) || ts.isExpressionStatement(node) || ts.isCallExpression(node) || ts.isImportDeclaration(node)
  );
}

export function mayFailCheck(augmented: AugmentedTypes, node: ts.Node): boolean {
  if (isLeftOut(augmented, node)) return false;
  return (
    COMPARISONS.some((mayFail) => mayFail(augmented, node)) ||
    declaredParts(augmented.ts, node).some((part) => mayFailCheck(augmented, part))
  );
}
