/** The types that a project writes for a type parameter. They are all that tells what generic code is given from outside. */
import type * as ts from "typescript";
import { callAt } from "../../read/calls/callees.js";
import { declarationOf, memoized, mentionsOf, type Codebase } from "../../read/calls/codebase.js";
import { intersectionParts } from "../../read/types/constituents.js";
import { hasModifier } from "../../read/source.js";
import { callersOf } from "../model/callers.js";
import { isTestDouble } from "../model/test-files.js";

const argumentsFor = memoized((code, parameter: ts.TypeParameterDeclaration): ts.Type[] => {
  const { ts, checker } = code;
  const owner = parameter.parent as ts.DeclarationWithTypeParameterChildren;
  const index = owner.typeParameters?.indexOf(parameter) ?? -1;
  const named = (ts.isArrowFunction(owner) ? owner.parent : owner) as ts.NamedDeclaration;
  const types = (named.name ? mentionsOf(code, named.name.getText()) : []).flatMap((mention) => {
    const use = ts.isPropertyAccessExpression(mention.parent) ? mention.parent : mention;
    const written = (use.parent as ts.NodeWithTypeArguments).typeArguments?.[index];
    if (!written || declarationOf(code, use) !== named || isTestDouble(code, use, owner)) return [];
    const type = checker.getTypeFromTypeNode(written);
    const outer = declarationOfParameter(code, type);
    return outer ? argumentsFor(code, outer) : type;
  });
  return [...new Set(types)];
}, []);

function declarationOfParameter({ ts }: Codebase, type: ts.Type): ts.TypeParameterDeclaration | undefined {
  // With null taken out, the type is `T & {}`.
  const parameter = intersectionParts(type).find((part) => part.isTypeParameter());
  return parameter?.symbol?.declarations?.find(ts.isTypeParameterDeclaration);
}

function isAbstract(code: Codebase, access: ts.Node): boolean {
  const member = declarationOf(code, access);
  return !!member && hasModifier(code.ts, member, code.ts.ModifierFlags.Abstract);
}

/**
 * Whether a value gets its type by the word of the code, and not from a caller: it is asserted or returned by a library,
 * or a library gives it to a callback or a method. What a caller passes is followed to that caller instead.
 */
function entersHere(code: Codebase, node: ts.Node, { parent: owner }: ts.TypeParameterDeclaration): boolean {
  const { ts } = code;
  if (ts.isParameter(node) && node.parent.parent === owner) return callersOf(code, node.parent).length === 0;
  if (ts.isParameter(node)) return node.parent !== owner;
  if (ts.isPropertyAccessExpression(node))
    return node.expression.kind === ts.SyntaxKind.ThisKeyword && isAbstract(code, node);
  if (ts.isCallExpression(node)) return !callAt(code, node)!.target;
  return ts.isAssertionExpression(node) || (ts.isVariableDeclaration(node) && !!node.type && !!node.initializer);
}

/** Empty unless the value's type is a type parameter. */
export function typesGivenFor(code: Codebase, node: ts.Node, type: ts.Type): ts.Type[] {
  const parameter = declarationOfParameter(code, type);
  return parameter && entersHere(code, node, parameter) ? argumentsFor(code, parameter) : [];
}
