/** Finds the calls by which Nest derives one class from others. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { MappedCall } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { lookUpName } from "../scope.js";
import { forEachDescendant, nameText, spanOf, type Source } from "../source.js";
import { classesOf, hierarchiesOf } from "./hierarchy.js";

const MAPPINGS = new Map<string, MappedCall["mapping"]>([
  ["PartialType", "all"],
  ["DeepPartialType", "all"],
  ["IntersectionType", "all"],
  ["PickType", "pick"],
  ["OmitType", "omit"],
]);

/** They are known by name alone, since Nest has them in three packages and apps re-export them. */
const MAPPING_NAME = new RegExp(`\\b(?:${[...MAPPINGS.keys()].join("|")})\\b`);

export function mayHoldMappedTypes(text: string): boolean {
  return MAPPING_NAME.test(text);
}

function importedName(ts: Compiler, callee: ts.Expression): string | undefined {
  if (ts.isPropertyAccessExpression(callee)) return callee.name.text;
  const declaration = ts.isIdentifier(callee) ? lookUpName(ts, callee.text, callee) : undefined;
  const imported = declaration && (ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration));
  return imported ? nameText(ts, declaration.propertyName ?? declaration.name) : undefined;
}

/**
 * Whether an argument may be a marked class. One that is a parameter, as in a generic factory, may be any class, and so
 * counts.
 */
function mayBeMarked(ts: Compiler, types: Types, argument: ts.Expression): boolean {
  if (types.isOptional) return true;
  const type = types.checker.getTypeAtLocation(types.inProgram(argument));
  return (
    type.getConstructSignatures().some((signature) => {
      const instance = signature.getReturnType();
      const classes = classesOf(ts, instance);
      return classes.length === 0 || hierarchiesOf(ts, types, classes).length > 0;
    }) || (type.flags & ts.TypeFlags.Any) !== 0
  );
}

export function readMappedCalls({ ts, file }: Source, types: Types): MappedCall[] {
  const calls: MappedCall[] = [];
  if (!mayHoldMappedTypes(file.text)) return calls;
  forEachDescendant(file, (node) => {
    if (!ts.isCallExpression(node)) return;
    const name = importedName(ts, node.expression);
    const mapping = name === undefined ? undefined : MAPPINGS.get(name);
    if (mapping && node.arguments.some((argument) => mayBeMarked(ts, types, argument)))
      calls.push({ ...spanOf(node), callee: spanOf(node.expression), arguments: node.arguments.map(spanOf), mapping });
  });
  return calls;
}
