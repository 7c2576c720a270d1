/**
 * A generic base is compiled without knowing its type arguments, so each subclass carries the rules for the types that
 * it passes.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { InstantiatedMember, SpecialisedModel } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { lookUpName } from "../scope.js";
import { forEachDescendant, hasModifier, spanOf, unwrap, type Source } from "../source.js";
import { readDeclaredTypes } from "../types/declared-types.js";
import { needsChecker } from "../types/hints.js";
import { isCallable } from "../types/type-parts.js";
import { baseExpression, baseTypeOf, classesOf, hierarchiesOf } from "./hierarchy.js";
import { nameSpan, qualifiedName } from "./own-class.js";

/** `extends Page<` or `extends Paginated(`. */
const EXTENDS_WITH_ARGUMENTS = /\bextends\s+[^\s<({]*\s*[<(]/;

export function mayGiveTypeArguments(fileName: string, text: string): boolean {
  return !/\.[cm]?jsx?$/.test(fileName) && /\bclass\b/.test(text) && EXTENDS_WITH_ARGUMENTS.test(text);
}

/** Whether a property's type here is not the one that it was declared with, in a generic class or function. */
function isInstantiated(ts: Compiler, checker: ts.TypeChecker, property: ts.Symbol): boolean {
  const isGeneric = (node: ts.Node): boolean => (node as ts.ClassDeclaration).typeParameters !== undefined;
  return (property.declarations ?? []).some(
    (node) =>
      ts.findAncestor(node.parent, isGeneric) && checker.getTypeAtLocation(node) !== checker.getTypeOfSymbol(property),
  );
}

/** The members of `base` whose types depend on its type arguments, except for those that are `known`. */
export function readInstantiatedMembers(
  ts: Compiler,
  types: Types,
  base: ts.Type,
  known: readonly string[] = [],
): InstantiatedMember[] {
  const { checker } = types;
  const properties = base
    .getProperties()
    .filter((each) => !known.includes(each.name) && !(each.flags & ts.SymbolFlags.Method))
    .filter((each) => isInstantiated(ts, checker, each) && !isCallable(checker.getTypeOfSymbol(each)));
  const declared = readDeclaredTypes(
    ts,
    types,
    properties.map((each) => checker.getTypeOfSymbol(each)),
  );
  return properties.flatMap(({ name }, index) => (declared[index] ? { name, declared: declared[index] } : []));
}

/** Syntax alone rules out `Base`, `Base<string>`, `Guard("jwt")` and `Array<User>`. */
function mayPassClass(ts: Compiler, { expression, typeArguments }: ts.ExpressionWithTypeArguments): boolean {
  const base = unwrap(ts, expression);
  if (ts.isIdentifier(base) && !lookUpName(ts, base.text, base)) return false;
  const call = ts.isCallExpression(base) ? base : undefined;
  return (
    [...(typeArguments ?? []), ...(call?.typeArguments ?? [])].some((type) => needsChecker(ts, { type })) ||
    (call?.arguments.some((value) => needsChecker(ts, { value })) ?? false)
  );
}

/** A factory often says that it returns an interface, which leaves no trace of the marked class inside it. */
function callsMarkedFactory(ts: Compiler, types: Types, base: ts.Expression): boolean {
  const call = unwrap(ts, base);
  const factory = ts.isCallExpression(call) && types.checker.getResolvedSignature(types.inProgram(call))?.declaration;
  if (!factory || factory.getSourceFile().isDeclarationFile) return false;
  types.dependOnFile(factory.getSourceFile().fileName);
  return [...markersInFileOf({ ts }, factory).classes.keys()].some((node) =>
    ts.findAncestor(node, (each) => each === factory),
  );
}

function readSpecialisedClass(ts: Compiler, types: Types, node: ts.ClassLikeDeclaration): SpecialisedModel[] {
  const written = baseExpression(ts, node);
  const ambient = ts.findAncestor(node, (each) => hasModifier(ts, each as ts.Declaration, ts.ModifierFlags.Ambient));
  if (!written || ambient || !mayPassClass(ts, written)) return [];
  const base = baseTypeOf(ts, types, node)!;
  const marked =
    hierarchiesOf(ts, types, classesOf(ts, base)).length > 0 || callsMarkedFactory(ts, types, written.expression);
  if (!marked) return [];
  return [
    {
      ...spanOf(node),
      at: nameSpan(node),
      name: qualifiedName(ts, node),
      instantiatedMembers: readInstantiatedMembers(ts, types, base),
    },
  ];
}

/** The classes of a file that are not `marked`, and that give type arguments to a base which is. */
export function readSpecialised(
  { ts, file }: Source,
  types: Types,
  marked: ReadonlyMap<ts.Node, unknown>,
): SpecialisedModel[] {
  const found: SpecialisedModel[] = [];
  if (types.isOptional || !mayGiveTypeArguments(file.fileName, file.text)) return found;
  forEachDescendant(file, (node) => {
    if (ts.isClassLike(node) && !marked.has(node)) found.push(...readSpecialisedClass(ts, types, node));
  });
  return found;
}
