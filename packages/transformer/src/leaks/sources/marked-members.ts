/** The hidden members that a view of some type shows. */
import type * as ts from "typescript";
import { cached } from "../../model/collections.js";
import { holdsEverywhere, type IndexedType } from "../../model/mark-index.js";
import { isLibrary, memoized, sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { intersectionParts } from "../../read/types/constituents.js";
import { DEFAULT_POLICY, secrecy, Secrecy } from "../../runtime.js";
import { isMentioned } from "../model/names.js";
import { NO_EXPOSURE, shared, type Exposure, type SecretKind } from "../model/secret.js";
import { idOf, into, ITEM, showsText, type View } from "../model/view.js";
import { hiddenAtOrigin, rulesOf, type HiddenMember, type Parts } from "./class-rules.js";
import { hiddenByPrinter, isSecretType, plainRulesOf } from "./plain-members.js";
import {
  alternativesOf,
  hasMethods,
  isDatabaseModel,
  isOwnField,
  itemTypesOf,
  objectTypesOf,
  printingOf,
  typeName,
  viewOfFields,
} from "./printed-types.js";
import { TypeWalk } from "./type-walk.js";

/** The depth is limited, because beyond it one large object usually leads to every other in the program. */
const MAX_DEPTH = 5;

/** Whether a property is text, or holds more, in plain data whose type the project declares. */
function isOwnData(code: Codebase, type: ts.Type, property: ts.Symbol): boolean {
  const declaration = property.valueDeclaration;
  if (!declaration || isLibrary(declaration) || code.ts.isClassLike(declaration.parent) || type.isClass()) return false;
  return !(
    code.checker.getNonNullableType(code.checker.getTypeOfSymbol(property)).flags & code.ts.TypeFlags.NumberLike
  );
}

/** Whether a library's plain data holds a type that it was given, as the `value` of a settled promise's result does. */
function holdsTypeArgument(code: Codebase, type: ts.Type, member: ts.Declaration): boolean {
  return !hasMethods(code, type) && code.checker.getTypeAtLocation(member).isTypeParameter();
}

/** Of `credentials`, the `password` or the `value` is the secret, and the `userId` is not. */
function namesSecret(key: string): boolean {
  return (
    /^(?:value|raw|text|data|key|access|refresh|current)$/.test(key) || secrecy(key, DEFAULT_POLICY) !== Secrecy.None
  );
}

/** Whether a view of a hidden member's value shows some of the secret, and not just a fact about it. */
function discloses(code: Codebase, member: HiddenMember, declared: ts.Type, view: View): boolean {
  const { TypeFlags } = code.ts;
  return alternativesOf(code, declared).some((type) => {
    if (type.flags & (TypeFlags.BooleanLike | TypeFlags.VoidLike | TypeFlags.Null)) return false;
    const parts = intersectionParts(type);
    if (!parts.every(({ flags }) => flags & TypeFlags.Object)) return showsText(view);
    const items = itemTypesOf(code, type, view);
    if (items) return items.some(([item, inner]) => inner && discloses(code, member, item, inner));
    return type.getCallSignatures().length === 0 && objectDiscloses(code, member, type, view);
  });
}

function objectDiscloses(code: Codebase, member: HiddenMember, type: ts.Type, view: View): boolean {
  // An object with behaviour, such as a client, counts as a secret only if a marker masks it. A secret name is not
  // enough.
  const isData = !rulesOf(code, type) && !hasMethods(code, type);
  const isMarked = member.isMasked === true;
  if (!isData && !isMarked) return false;
  const hasText = type.getProperties().some(({ name }) => name === "toString");
  if (showsText(view)) return view.printer.kind !== "text" || view.read !== undefined || hasText;

  if (!view.read || ["length", "byteLength", "size"].includes(view.read.key)) return false;
  const { key, rest } = view.read;
  const property = type.getProperty(key);
  if (property && !(isData && isMarked) && !namesSecret(key)) return false;
  const part = property ? code.checker.getTypeOfSymbol(property) : type.getStringIndexType();
  return part !== undefined && discloses(code, member, part, rest);
}

/** `printAs` gives a model's documents the printing of their class. */
function isBareRow(code: Codebase, type: ts.Type): boolean {
  return !isDatabaseModel(type) || !isMentioned(code, "printAs(");
}

/** Where marks hold by name, one holds in any type that has the name. An everyday name needs the type's name too. */
function hiddenByName(code: Codebase, type: ts.Type, { name, declarations }: ts.Symbol): HiddenMember | undefined {
  const [declaration] = declarations ?? [];
  const file = declaration && !isLibrary(declaration) ? declaration.getSourceFile() : sourceFiles(code)[0]!;
  const isOwner = ({ names }: IndexedType): boolean => names.includes(typeName(type) ?? "");
  const [owner] =
    code
      .projectOf(file)
      .marks?.marksOn(name)
      .find(([each, mark]) => holdsEverywhere(mark) || isOwner(each)) ?? [];
  return owner && { owner: owner.names[0]!, name, isMasked: true };
}

/** What hides a property, if anything does. */
function ruleFor(
  code: Codebase,
  type: ts.Type,
  property: ts.Symbol,
  byName: boolean,
): { kind: SecretKind; member: HiddenMember } | undefined {
  const { name } = property;
  const rules = rulesOf(code, type);
  const isSecret = isSecretType(code, code.checker.getTypeOfSymbol(property));
  const candidates: [SecretKind, HiddenMember | false | undefined][] = [
    ["class member", rules?.hidden.get(name)],
    [
      byName ? "class member" : "row member",
      !rules && (byName || isBareRow(code, type)) && hiddenAtOrigin(code, property),
    ],
    ["plain member", plainRulesOf(code, type)?.hidden.get(name)],
    [
      rules && byName ? "class member" : "plain member",
      isSecret && { owner: typeName(type) ?? "", name, isMasked: true },
    ],
    ["plain member", !rules && hiddenByName(code, type, property)],
    ["printer member", !rules && hiddenByPrinter(code, property)],
  ];
  const [kind, member] = candidates.find(([, each]) => each) ?? [];
  return kind && member ? { kind, member } : undefined;
}

function expose(code: Codebase, root: ts.Type, rootView: View): Exposure {
  const { checker } = code;
  const found: Exposure = { secrets: [], steps: [] };
  const walk = new TypeWalk(code);

  function visit(declared: ts.Type, view: View | undefined, keys: string[], depth: number, parts?: Parts): void {
    if (!view) return;
    if (depth > MAX_DEPTH) return walk.giveUp(declared, view);
    for (const type of objectTypesOf(code, declared)) {
      if (!view.read && !parts && !walk.isNew(type, depth)) continue;
      const items = itemTypesOf(code, type, view);
      if (items) for (const [item, inner] of items) visit(item, inner, [...keys, ITEM], depth + 1, parts);
      else visitObject(type, viewOfFields(code, type, view), keys, depth, parts);
    }
  }

  function visitObject(type: ts.Type, view: View, keys: string[], depth: number, parts: Parts | undefined): void {
    const rules = rulesOf(code, type);
    const printing = printingOf(code, type, rules, view);
    if (printing.kind === "own") return void found.steps.push(...printing.steps);

    const indexed = type.getStringIndexType() ?? type.getNumberIndexType();
    if (indexed) visit(indexed, into(view, view.read?.key ?? ITEM), [...keys, ITEM], depth + 1, parts);
    for (const property of checker.getPropertiesOfType(type)) {
      const { name, valueDeclaration } = property;
      const byName = view.read?.key === name;
      const inner = (byName || isOwnField(code, property)) && into(view, name);
      if (!inner) continue;
      const held = checker.getTypeOfSymbol(property);
      const own = ruleFor(code, type, property, byName);
      const part = parts?.get(name);
      const member =
        part && !part.isGuessed ? part : (own?.member ?? (isOwnData(code, type, property) ? part : undefined));
      const isForeign = !rules && valueDeclaration && isLibrary(valueDeclaration);
      if (isForeign && !member && !byName && !holdsTypeArgument(code, type, valueDeclaration)) continue;
      const path = [...keys, name];
      if (!member || member.parts || !discloses(code, member, held, inner)) {
        visit(held, inner, path, byName ? depth : depth + 1, member ? member.parts : rules?.searched.get(name));
        continue;
      }
      const kind = member === own?.member ? own.kind : "class member";
      // An instance has all of its members. Any other object may have been made without this one.
      const needsConfirming = kind !== "class member" && !byName;
      const place = { keys: needsConfirming ? path : undefined, member: property.declarations?.[0] };
      found.secrets.push({ ...member, ...place, kind, withObject: !byName });
    }
  }

  visit(root, rootView, [], 0);
  return { ...found, isCutShort: walk.isCutShort };
}

const exposures = memoized((_, _view: string) => new Map<ts.Type, Exposure>());

export function markedMembersIn(code: Codebase, type: ts.Type, view: View): Exposure {
  if (objectTypesOf(code, type).length === 0) return NO_EXPOSURE;
  if (view.printer.censors) return expose(code, type, view);
  return cached(exposures(code, idOf(view)), type, () => shared(expose(code, type, view)));
}
