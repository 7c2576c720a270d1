/** The hidden members that a view of some type shows. */
import type * as ts from "typescript";
import { isLibrary, remembered, type Codebase } from "../../read/calls/codebase.js";
import { DEFAULT_POLICY, secrecy, Secrecy } from "../../runtime.js";
import { hiddenAtOrigin, rulesOf, type ClassRules, type HiddenMember } from "./class-rules.js";
import { resultSteps, step, type Step } from "../model/steps.js";
import { idOf, into, intoItem, ITEM, showsText, type View } from "../model/view.js";

export interface Secret {
  member: HiddenMember;
  /** It is shown with the rest of its object, and was not read by name. */
  withObject: boolean;
}

export interface Exposure {
  secrets: Secret[];
  /** To the hand-written `toString` and `toJSON` methods that print instead. */
  steps: Step[];
}

/** Further down, one large object leads to every other. */
const MAX_DEPTH = 5;

const membersOf = remembered(({ checker }, type: ts.Type): ts.Type[] => {
  const known = checker.getAwaitedType(checker.getBaseConstraintOfType(type) ?? type) ?? type;
  return known.isUnion() ? known.types : [known];
});

/** The types of a collection's items, each with its view. Not set for any other type. */
function itemsOf({ checker }: Codebase, type: ts.Type, view: View): [ts.Type, View | undefined][] | undefined {
  const parts = (): readonly ts.Type[] => checker.getTypeArguments(type as ts.TypeReference);
  if (checker.isTupleType(type)) return parts().map((part, index) => [part, intoItem(view, String(index))]);
  if (checker.isArrayType(type)) return [[parts()[0]!, intoItem(view)]];
  const name = type.symbol?.name.replace("Readonly", "");
  if ((name !== "Set" && name !== "Map") || !type.symbol.declarations?.some(isLibrary)) return undefined;
  // Neither has any text or JSON.
  const item = !view.read && view.printer.kind === "json" ? undefined : into(view, ITEM);
  return parts().map((part, index) => [part, item && (name === "Map" ? intoItem(item, String(index)) : item)]);
}

function isOwnField({ ts }: Codebase, { flags, name }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Property) !== 0 && !name.startsWith("#");
}

/** An object with behaviour, such as a client or a service, as opposed to data. */
function hasMethods({ ts }: Codebase, type: ts.Type): boolean {
  const isBinary = /^(?:Buffer|Uint8Array)$/.test(type.symbol?.name ?? "");
  return !isBinary && type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
}

/** Whether a property is text, or holds more, in plain data whose type the project declares. */
function isOwnData(code: Codebase, type: ts.Type, property: ts.Symbol): boolean {
  const declaration = property.valueDeclaration;
  if (!declaration || isLibrary(declaration) || code.ts.isClassLike(declaration.parent) || type.isClass()) return false;
  return !(
    code.checker.getNonNullableType(code.checker.getTypeOfSymbol(property)).flags & code.ts.TypeFlags.NumberLike
  );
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
  return membersOf(code, declared).some((type) => {
    if (type.flags & (TypeFlags.BooleanLike | TypeFlags.VoidLike | TypeFlags.Null)) return false;
    const parts = type.isIntersection() ? type.types : [type];
    if (!parts.every(({ flags }) => flags & TypeFlags.Object)) return showsText(view);
    const items = itemsOf(code, type, view);
    if (items) return items.some(([item, inner]) => inner && discloses(code, member, item, inner));
    return type.getCallSignatures().length === 0 && objectDiscloses(code, member, type, view);
  });
}

function objectDiscloses(code: Codebase, member: HiddenMember, type: ts.Type, view: View): boolean {
  // Only a marker makes a secret of an object that is more than data.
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

/** The steps to what an object prints in the place of its fields. Not set if the printer walks the fields. */
function ownPrinting(code: Codebase, type: ts.Type, rules: ClassRules | undefined, view: View): Step[] | undefined {
  const { ts } = code;
  const { kind } = view.printer;
  if (kind === "raw") return undefined;
  if (kind === "masked") return rules || type.isClass() ? [] : undefined;
  if (kind === "inspect") return rules?.inspect || hasInspectHook(type) ? [] : undefined;
  const name = kind === "json" ? "toJSON" : "toString";
  const method = type.getProperty(name)?.valueDeclaration;
  const isGenerated =
    kind === "json" ? rules?.toJSON : rules && method && !rulesOf(code, code.checker.getTypeAtLocation(method.parent));
  if (method && ts.isMethodDeclaration(method) && !isGenerated)
    return resultSteps(code, method, view).flatMap(({ node }) => step(node, view, `${name}()`));
  return method || isGenerated || kind !== "json" ? [] : undefined;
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

function expose(code: Codebase, root: ts.Type, rootView: View): Exposure {
  const { ts, checker } = code;
  const found: Exposure = { secrets: [], steps: [] };
  const seen = new Set<ts.Type>();

  function visit(declared: ts.Type, view: View | undefined, depth: number, parts?: HiddenMember["parts"]): void {
    if (!view || depth > MAX_DEPTH) return;
    for (const type of membersOf(code, declared)) {
      if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) continue;
      if (!view.read && !parts && seen.size === seen.add(type).size) continue;
      const items = itemsOf(code, type, view);
      if (items) for (const [item, inner] of items) visit(item, inner, depth + 1, parts);
      else visitObject(type, view, depth, parts);
    }
  }

  function visitObject(type: ts.Type, view: View, depth: number, parts: HiddenMember["parts"]): void {
    const rules = rulesOf(code, type);
    const instead = view.read ? undefined : ownPrinting(code, type, rules, view);
    if (instead) return void found.steps.push(...instead);

    const indexed = type.getStringIndexType();
    if (indexed) visit(indexed, into(view, view.read?.key ?? ITEM), depth + 1, parts);
    for (const property of checker.getPropertiesOfType(type)) {
      const byName = view.read?.key === property.name;
      const inner = (byName || isOwnField(code, property)) && into(view, property.name);
      const own = rules ? rules.hidden.get(property.name) : byName ? hiddenAtOrigin(code, property) : undefined;
      if (!inner) continue;
      const part = parts?.get(property.name);
      const member = part && !part.isGuessed ? part : (own ?? (isOwnData(code, type, property) ? part : undefined));
      const isForeign = !rules && property.valueDeclaration && isLibrary(property.valueDeclaration);
      if (isForeign && !member && !byName) continue;
      const held = checker.getTypeOfSymbol(property);
      if (member && !member.parts && discloses(code, member, held, inner))
        found.secrets.push({ member, withObject: !byName });
      else visit(held, inner, byName ? depth : depth + 1, member ? member.parts : rules?.searched.get(property.name));
    }
  }

  visit(root, rootView, 0);
  return found;
}

const exposures = remembered((_, _type: ts.Type) => new Map<string, Exposure>());

export function exposureOf(code: Codebase, type: ts.Type, view: View): Exposure {
  if (view.printer.censors) return expose(code, type, view);
  const known = exposures(code, type);
  const id = idOf(view);
  return known.get(id) ?? known.set(id, expose(code, type, view)).get(id)!;
}
