import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { PrinterModel, ValueType } from "../../model/source-model.js";
import { qualifiedName } from "../classes/own-class.js";
import type { Types } from "../lazy-types.js";
import type { Evaluator } from "../markers/arguments.js";
import { spanOf, type Source } from "../source.js";
import { describeType } from "../types/printed-types.js";
import { splitTypes } from "../types/type-parts.js";

const WRAPPERS = /^(?:Partial|Required|Readonly|Pick|Omit|NonNullable|infer|output|input)$/;

/**
 * The default title of a printer: `Card` for `Card` and `Partial<Card>`, and `Env` for `z.infer<typeof Env>`. A class
 * keeps the title that it prints itself with.
 */
function typeName(ts: Compiler, types: Types, node: ts.TypeNode): string | undefined {
  const entity = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
  const name = entity && (ts.isQualifiedName(entity) ? entity.right : entity).text;
  const inner = (node as ts.TypeReferenceNode).typeArguments?.[0];
  if (inner && name && WRAPPERS.test(name)) return typeName(ts, types, inner);
  const declaration = types.checker.getTypeFromTypeNode(types.inProgram(node)).symbol?.valueDeclaration;
  return declaration && ts.isClassLike(declaration) && declaration.name?.text === name
    ? qualifiedName(ts, declaration)
    : name;
}

function resolve({ ts, report }: Source, types: Types, call: ts.CallExpression): ValueType | undefined {
  const node = call.typeArguments?.[0];
  if (!node) {
    report(
      "unresolvedType",
      spanOf(call.expression),
      "createPrinter has no type to print. Write it out: createPrinter<Config>().",
    );
    return undefined;
  }
  const type = types.checker.getTypeFromTypeNode(types.inProgram(node));
  const parts = splitTypes(ts, types, [type]);
  // A mapped type over an open parameter has no members yet, and neither has `object`.
  const empty = parts.objects.length + parts.entries.length + parts.enums.length === 0;
  if (!parts.unresolved && !empty) return describeType(ts, types, type);
  const cause = parts.unresolved
    ? "is any, unknown, an open type parameter or an import that does not resolve"
    : "has no members that are known here";
  report(
    "unresolvedType",
    spanOf(node),
    `This type ${cause}. Give createPrinter a concrete object type, or use stringify.`,
  );
  return undefined;
}

export function readPrinter(source: Source, types: Types, evaluator: Evaluator, call: ts.CallExpression): PrinterModel {
  const [typeNode] = call.typeArguments ?? [];
  const [options] = call.arguments;
  return {
    ...spanOf(call),
    name: typeNode && typeName(source.ts, types, typeNode),
    options: options && evaluator.evaluate(options),
    type: resolve(source, types, call),
  };
}
