/** What `typeof` may say of a member's value or, if that is a list, of its items. `undefined` stands for anything. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { ValueKind } from "../../model/source-model.js";
import { unwrap } from "../source.js";
import { hintOf, type MemberSyntax } from "./hints.js";

type Kinds = ValueKind[] | undefined;

function union(all: readonly Kinds[]): Kinds {
  return all.includes(undefined) ? undefined : [...new Set(all.flatMap((kinds) => kinds!))].sort();
}

export function kindsOfType(ts: Compiler, checker: ts.TypeChecker, root: ts.Type): Kinds {
  const { StringLike, NumberLike, BooleanLike, BigIntLike, Null, Undefined, Never, Object: ObjectType } = ts.TypeFlags;
  const primitives = [
    [StringLike, "string"],
    [NumberLike, "number"],
    [BooleanLike, "boolean"],
    [BigIntLike, "bigint"],
  ] as const;
  const found: Kinds[] = [];
  const pending = new Set([root]);
  for (const type of pending) {
    const flags = type.isIntersection() ? type.types.reduce((sum, part) => sum | part.flags, 0) : type.flags;
    const primitive = primitives.find(([kind]) => flags & kind)?.[1];
    if (type.isUnion()) for (const each of type.types) pending.add(each);
    else if (primitive) found.push([primitive]);
    else if (flags & ObjectType) {
      // `{}` takes a string too.
      found.push(type.getProperties().length > 0 || type.getStringIndexType() ? ["object"] : undefined);
      const isSet = /^(?:Readonly)?Set$/.test(type.symbol?.name ?? "");
      const item = isSet ? checker.getTypeArguments(type as ts.TypeReference)[0] : type.getNumberIndexType();
      if (item) pending.add(item);
    } else if (!(flags & (Null | Undefined | Never))) found.push(undefined);
  }
  return union(found);
}

function kindsOfAnnotation(ts: Compiler, type: ts.TypeNode): Kinds {
  const inside = (types: readonly ts.TypeNode[]): Kinds[] => types.map((each) => kindsOfAnnotation(ts, each));
  const hint = hintOf(ts, { type });
  if (hint) return [hint];
  if (/^(?:null|undefined)$/.test(type.getText())) return [];
  if (type.kind === ts.SyntaxKind.BigIntKeyword) return ["bigint"];
  if (ts.isUnionTypeNode(type)) return union(inside(type.types));
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeOperatorNode(type)) return kindsOfAnnotation(ts, type.type);
  if (ts.isArrayTypeNode(type)) return union([["object"], ...inside([type.elementType])]);
  if (ts.isTypeLiteralNode(type) && type.members.length > 0) return ["object"];
  return ts.isTypeReferenceNode(type) ? union([["object"], ...inside(type.typeArguments ?? [])]) : undefined;
}

function kindsOfValue(ts: Compiler, written: ts.Expression): Kinds {
  const hint = hintOf(ts, { value: written });
  if (hint) return [hint];
  if (ts.isAssertionExpression(written) && !ts.isConstTypeReference(written.type))
    return kindsOfAnnotation(ts, written.type);
  const node = unwrap(ts, written);
  if (ts.isBigIntLiteral(node)) return ["bigint"];
  if (ts.isObjectLiteralExpression(node) || (ts.isNewExpression(node) && !/Set|Array/.test(node.expression.getText())))
    return ["object"];
  if (!ts.isArrayLiteralExpression(node) || node.elements.length === 0) return undefined;
  return union([["object"], ...node.elements.map((each) => kindsOfValue(ts, each))]);
}

/** For a member whose declaration names no type but built-in ones. */
export function kindsOfSyntax(ts: Compiler, { type, value }: MemberSyntax): Kinds {
  return type ? kindsOfAnnotation(ts, type) : value && kindsOfValue(ts, value);
}
