/** Reads the calls that compile the rules of a type: `createPrinter` and `protect`. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { ProtectModel } from "../../model/plain-types.js";
import type { PlainObject, PrinterModel, ValueType } from "../../model/source-model.js";
import { qualifiedName } from "../classes/own-class.js";
import type { Types } from "../lazy-types.js";
import type { Evaluator } from "../markers/arguments.js";
import { spanOf, type Source } from "../source.js";
import { describeType } from "../types/printed-types.js";
import { plainValuesIn } from "../types/relocation.js";
import { splitTypes } from "../types/type-parts.js";

const WRAPPERS = /^(?:Partial|Required|Readonly|Pick|Omit|NonNullable|infer|output|input)$/;

/**
 * The default title of a printer: `Card` for `Card` and `Partial<Card>`, and `Env` for `z.infer<typeof Env>`. A class
 * keeps the title that it prints itself with.
 */
function defaultTitle(ts: Compiler, types: Types, node: ts.TypeNode): string | undefined {
  const entity = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
  const name = entity && (ts.isQualifiedName(entity) ? entity.right : entity).text;
  const inner = (node as ts.TypeReferenceNode).typeArguments?.[0];
  if (inner && name && WRAPPERS.test(name)) return defaultTitle(ts, types, inner);
  const declaration = types.checker.getTypeFromTypeNode(types.inProgram(node)).symbol?.valueDeclaration;
  return declaration && ts.isClassLike(declaration) && declaration.name?.text === name
    ? qualifiedName(ts, declaration)
    : name;
}

function printedType({ ts, report }: Source, types: Types, call: ts.CallExpression): ValueType | undefined {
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
    name: typeNode && defaultTitle(source.ts, types, typeNode),
    options: options && evaluator.evaluate(options),
    type: printedType(source, types, call),
  };
}

/** A type without markers is given the safe defaults and nothing else. */
const UNMARKED: PlainObject = { name: "(no markers)", marked: true, members: [], rest: undefined };

export function readProtect(
  source: Source,
  types: Types,
  evaluator: Evaluator,
  call: ts.CallExpression,
): ProtectModel | undefined {
  const { ts, report } = source;
  const { checker } = types;
  const [argument, options, extra] = call.arguments;
  if (!argument || extra || call.arguments.some(ts.isSpreadElement)) {
    report("invalidValue", spanOf(call.expression), "protect takes an object, and may take options after it.");
    return undefined;
  }
  // The result has the type argument if one is written, and else the type of the value.
  const all = [call, argument].map((node) => checker.getTypeAtLocation(types.inProgram(node)));
  const parts = splitTypes(ts, types, all.slice(0, 1));
  const value = plainValuesIn(ts, types).of(all);
  if (value?.secret) {
    const fix = "Give protect the object that holds it.";
    report("invalidValue", spanOf(argument), `A Secret has no members to put rules on. ${fix}`);
  } else if (parts.unresolved && !value) {
    const cause = "This value is any, unknown or an open type parameter, so protect cannot know its rules.";
    report("unresolvedType", spanOf(argument), `${cause} Name its type: protect<Config>(value).`);
  }
  const object = value?.object ?? UNMARKED;
  return {
    ...{ ...spanOf(call), name: object.name, argument: spanOf(argument), object },
    type: options ? describeType(ts, types, all[0]!) : {},
    options: options && evaluator.evaluate(options),
    statement: ts.isExpressionStatement(call.parent),
  };
}
