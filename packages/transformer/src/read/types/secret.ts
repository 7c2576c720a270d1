/** Recognises `Secret`: in a type by its brand, and in syntax by its import. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import { NO_SPAN } from "../../model/diagnostics.js";
import type { MarkerUse, Value } from "../../model/source-model.js";
import { HIDDEN } from "../../runtime.js";
import { importedBy, specifiersOf } from "../module-uses.js";
import { forEachDescendant, nameText, type Source } from "../source.js";
import { MAX_LISTS, unionParts } from "./constituents.js";

/** The optional property that the runtime's `Secret` adds to a type. */
export const SECRET_BRAND = "~tostringer.secret";

/** The marker that hides a value whole. */
export const HIDDEN_WHOLE: MarkerUse = { ...NO_SPAN, name: "OutputRedact", arguments: [] };

/** Unlike `OutputRedact`, a mask leaves `null` and `undefined` as they are. Neither is any part of a `Secret`. */
export function maskMarker(format: string | undefined): MarkerUse {
  const argument: Value = { ...NO_SPAN, kind: "literal", value: format ?? `REPLACEMENT=${HIDDEN}` };
  const summary = format === undefined ? "Secret" : `Secret ${JSON.stringify(format)}`;
  return { ...NO_SPAN, name: "OutputMask", arguments: [argument], summary };
}

/** The marker that stands for a `Secret` with no format. */
export const BARE_SECRET: MarkerUse = maskMarker(undefined);

/**
 * The `Secret` brands of some types. Those of a list's items are included, because a rule for a list applies to each
 * item.
 */
function brandsIn(ts: Compiler, checker: ts.TypeChecker, all: readonly ts.Type[]): ts.Symbol[] {
  const { Object: ObjectType, Intersection, Instantiable } = ts.TypeFlags;
  const brands: ts.Symbol[] = [];
  const pending = new Set(all);
  const add = (type: ts.Type | undefined): unknown => type && pending.add(type);
  let lists = 0;
  const addItem = (type: ts.Type | undefined): unknown => ++lists <= MAX_LISTS && add(type);
  for (const type of pending) {
    if (type.isUnion()) type.types.forEach(add);
    else if (type.flags & Instantiable) add(checker.getBaseConstraintOfType(type));
    else if (type.flags & (ObjectType | Intersection)) {
      const brand = type.getProperty(SECRET_BRAND);
      if (brand) brands.push(brand);
      else if (checker.isArrayLikeType(type)) addItem(type.getNumberIndexType());
      else if (/^(?:(?:Readonly)?Set|Iterable)$/.test(type.symbol?.name ?? ""))
        addItem((type as ts.TypeReference).typeArguments?.[0]);
    }
  }
  return brands;
}

/** The marker that stands for `Secret`, if one of the types is. Formats that disagree hide the value whole. */
export function secretMarker(ts: Compiler, checker: ts.TypeChecker, all: readonly ts.Type[]): MarkerUse | undefined {
  const formats = new Set(
    brandsIn(ts, checker, all).flatMap((brand) => {
      const literals = unionParts(checker.getTypeOfSymbol(brand)).filter((type) => type.isStringLiteral());
      return literals.length > 0 ? literals.map(({ value }) => value) : [undefined];
    }),
  );
  const [value] = formats;
  if (formats.size === 0) return undefined;
  return maskMarker(formats.size === 1 ? value : undefined);
}

/** Each place where a file names the `Secret` that it imports from the runtime. */
export function secretReferences(source: Source): ts.TypeReferenceNode[] {
  const { ts, file } = source;
  if (!file.text.includes("Secret")) return [];
  const spellings = [...specifiersOf(source, RUNTIME_MODULE)]
    .flatMap((specifier) => [...importedBy(source, specifier)])
    .filter(([, exported]) => exported === undefined || exported === "Secret")
    .map(([node, exported]) => `${nameText(ts, (node as ts.NamedDeclaration).name)}${exported ? "" : ".Secret"}`);
  const references: ts.TypeReferenceNode[] = [];
  if (spellings.length === 0) return references;
  forEachDescendant(file, (node) => {
    if (ts.isTypeReferenceNode(node) && spellings.includes(node.typeName.getText(file))) references.push(node);
  });
  return references;
}
