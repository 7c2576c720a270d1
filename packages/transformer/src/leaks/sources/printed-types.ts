/** Which parts of a type a printer reaches. */
import { join } from "node:path";
import type * as ts from "typescript";
import { isLibrary, memoized, sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { unionParts } from "../../read/types/constituents.js";
import { resultSteps, step, type Step } from "../model/steps.js";
import { into, intoItem, ITEM, printedWith, type View } from "../model/view.js";
import { rulesOf, type ClassMasking } from "./class-rules.js";

/** The types that a value may have: the members of a union, with promises taken for their values. */
export const alternativesOf = memoized(({ checker }, type: ts.Type): readonly ts.Type[] => {
  const known = checker.getAwaitedType(checker.getBaseConstraintOfType(type) ?? type) ?? type;
  return unionParts(known);
});

/** The object types that a value may have. */
export const objectTypesOf = memoized((code, type: ts.Type): ts.Type[] => {
  const { Object, Intersection } = code.ts.TypeFlags;
  return alternativesOf(code, type).filter(({ flags }) => flags & (Object | Intersection));
});

/** The types of a collection's items, each with its view. Not set for any other type. */
export function itemTypesOf(
  { checker }: Codebase,
  type: ts.Type,
  view: View,
): [ts.Type, View | undefined][] | undefined {
  const parts = (): readonly ts.Type[] => checker.getTypeArguments(type as ts.TypeReference);
  if (checker.isTupleType(type)) return parts().map((part, index) => [part, intoItem(view, String(index))]);
  if (checker.isArrayType(type)) return [[parts()[0]!, intoItem(view)]];
  const name = type.symbol?.name.replace("Readonly", "");
  if ((name !== "Set" && name !== "Map") || !type.symbol.declarations?.some(isLibrary)) return undefined;
  // `String()` and `JSON.stringify` show nothing of what a set or a map holds.
  const item = !view.read && view.printer.kind === "json" ? undefined : into(view, ITEM);
  return parts().map((part, index) => [part, item && (name === "Map" ? intoItem(item, String(index)) : item)]);
}

/** Not set for a type that is written in place or computed. */
export function typeName(type: ts.Type): string | undefined {
  const name = (type.aliasTypeArguments ? type.symbol : (type.aliasSymbol ?? type.symbol))?.name;
  return name?.startsWith("__") ? undefined : name;
}

export function isError(type: ts.Type): boolean {
  return ["name", "message", "stack"].every((name) => type.getProperty(name));
}

const runsOnBun = memoized((code, program: ts.Program): boolean => {
  const hasTypes = program.getSourceFiles().some(({ fileName }) => fileName.includes("/bun-types/"));
  return hasTypes || code.ts.sys.fileExists(join(code.projectOf(sourceFiles(code)[0]!).root, "bunfig.toml"));
});

/** The view of an object's fields. Bun's console prints those of an error without calling their hooks. */
export function viewOfFields(code: Codebase, type: ts.Type, view: View): View {
  const skipsHooks = !view.read && view.printer.kind === "inspect" && isError(type) && runsOnBun(code, code.program);
  return skipsHooks ? printedWith({ kind: "raw" }, view) : view;
}

export function isOwnField({ ts }: Codebase, { flags, name }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Property) !== 0 && !name.startsWith("#");
}

/** An object with behaviour, such as a client or a service, as opposed to data. */
export function hasMethods({ ts }: Codebase, type: ts.Type): boolean {
  const isBinary = /^(?:Buffer|Uint8Array)$/.test(type.symbol?.name ?? "");
  return !isBinary && type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
}

function hasInspectHook(type: ts.Type): boolean {
  return type
    .getProperties()
    .some(
      ({ name, valueDeclaration }) =>
        name.startsWith("__@") &&
        /inspect/i.test((valueDeclaration as ts.NamedDeclaration | undefined)?.name?.getText() ?? ""),
    );
}

/** A document of Mongoose or a model of Sequelize, whose `toJSON` gives every column. */
export function isDatabaseModel(type: ts.Type): boolean {
  return ["toObject", "dataValues"].some((name) => type.getProperty(name)?.declarations?.some(isLibrary));
}

/** What a printer does with an object. */
export type Printing = { kind: "walks fields" } | { kind: "own"; steps: Step[] };

const WALKS_FIELDS: Printing = { kind: "walks fields" };
/** The object prints in a way that shows none of its secrets. */
const OPAQUE: Printing = { kind: "own", steps: [] };

export function printingOf(code: Codebase, type: ts.Type, rules: ClassMasking | undefined, view: View): Printing {
  const { ts } = code;
  const { kind } = view.printer;
  if (view.read || kind === "raw") return WALKS_FIELDS;
  if (kind === "masked") return rules || type.isClass() ? OPAQUE : WALKS_FIELDS;
  if (kind === "inspect") return rules?.inspect || hasInspectHook(type) ? OPAQUE : WALKS_FIELDS;
  const name = kind === "json" ? "toJSON" : "toString";
  const method = type.getProperty(name)?.valueDeclaration;
  const isGenerated =
    kind === "json" ? rules?.toJSON : rules && method && !rulesOf(code, code.checker.getTypeAtLocation(method.parent));
  if (method && ts.isMethodDeclaration(method) && !isGenerated && !isLibrary(method))
    return { kind: "own", steps: resultSteps(code, method, view).flatMap(({ node }) => step(node, view, `${name}()`)) };
  if (kind === "json" && !isGenerated && isDatabaseModel(type)) return WALKS_FIELDS;
  return method || isGenerated || kind !== "json" ? OPAQUE : WALKS_FIELDS;
}
