/** The members with secret names that an object shows when it is printed whole. */
import type * as ts from "typescript";
import type { Project } from "../../model/options.js";
import { BUILT_IN, libraryOf } from "../../read/calls/callees.js";
import { isLibrary, type Codebase } from "../../read/calls/codebase.js";
import { isSaltedName, SALT_KEYS } from "../../runtime.js";
import type { Exposure } from "../model/secret.js";
import { isUntyped } from "../model/untyped-calls.js";
import { into, ITEM, readsByName, stopsEarly, type View } from "../model/view.js";
import { rulesOf } from "./class-rules.js";
import { plainRulesOf } from "./plain-members.js";
import {
  hasMethods,
  isDatabaseModel,
  isOwnField,
  itemTypesOf,
  objectTypesOf,
  printingOf,
  typeName,
} from "./printed-types.js";
import { canHoldSecret, describesSecrets, isWeakName, kindOfName, type NameKind } from "./secret-names.js";
import { TypeWalk } from "./type-walk.js";

/** How many objects deep a printer is followed. */
const MAX_DEPTH = 5;
const CONSOLE_DEPTH = 3;
/** A list is no level of its own, but a type may nest lists without end. */
const MAX_LISTS = 6;

/** In an object with a secret name, such as `credentials`, these members hold the secret. */
const CONTENT_KEYS = ["value", "key", "access", "refresh"];

/** The decorators of TypeORM, MikroORM and Sequelize for a member that holds other rows. */
const RELATION = /^@(?:(?:One|Many)To(?:One|Many)|BelongsTo|Has(?:One|Many))/;

interface Position {
  /** From the value that is looked at. */
  keys: string[];
  depth: number;
  isInInstance: boolean;
  isInSecret: boolean;
  isInOptional: boolean;
}

function isSaltedHash(type: ts.Type, name: string): boolean {
  return isSaltedName(name) && SALT_KEYS.some((salt) => type.getProperty(salt));
}

/** The runtime hides a hash that stands beside a salt as it does a password. */
function isHiddenAsPassword(type: ts.Type, name: string, { printer }: View): boolean {
  return printer.kind === "masked" && isSaltedHash(type, name) && printer.censors?.("password") === true;
}

function kindOfMember(code: Codebase, project: Project, type: ts.Type, member: ts.Symbol, at: Position): NameKind {
  const { name } = member;
  if (isSaltedHash(type, name)) return "secret";
  if (at.isInSecret && CONTENT_KEYS.includes(name)) return "secret if a string";
  return kindOfName(code, name, project);
}

/** A library's client or error has hundreds of members, few of which are set. Its plain data, such as a row, counts. */
function isLibraryInternal(code: Codebase, type: ts.Type, { declarations }: ts.Symbol): boolean {
  const [declaration] = declarations ?? [];
  if (!declaration || !isLibrary(declaration)) return false;
  return libraryOf(code, declaration) === BUILT_IN || hasMethods(code, type);
}

/**
 * Whether a member is unlikely to have a value. An entity's relation is set only if a query loads it, and a deeply
 * nested `Partial` only lists the fields that could have changed, as a protocol's declarations list every kind of message.
 */
function isSeldomSet({ ts }: Codebase, { flags, declarations = [] }: ts.Symbol, { depth }: Position): boolean {
  const [declaration] = declarations;
  if (!declaration) return false;
  const decorators = (ts.canHaveDecorators(declaration) && ts.getDecorators(declaration)) || [];
  const isPartial = (flags & ts.SymbolFlags.Optional) !== 0 && !(declaration as ts.PropertySignature).questionToken;
  const isAlternative = (flags & ts.SymbolFlags.Optional) !== 0 && isLibrary(declaration);
  return ((isPartial || isAlternative) && depth >= 2) || decorators.some((each) => RELATION.test(each.getText()));
}

export function namedMembersIn(
  code: Codebase,
  project: Project,
  root: ts.Type,
  rootView: View,
  isSecret: boolean,
): Exposure {
  const { checker } = code;
  const found: Exposure = { secrets: [], steps: [] };
  const walk = new TypeWalk(code);

  function visit(declared: ts.Type, view: View | undefined, at: Position): void {
    if (!view) return;
    const maxDepth = stopsEarly(view.printer) ? CONSOLE_DEPTH : MAX_DEPTH;
    if (at.depth >= maxDepth || at.keys.filter((key) => key === ITEM).length > MAX_LISTS)
      return walk.giveUp(declared, view);
    for (const type of objectTypesOf(code, declared)) {
      if (!view.read && !walk.isNew(type, at.depth)) continue;
      const items = itemTypesOf(code, type, view);
      if (!items) visitObject(type, view, at);
      else
        for (const [index, [item, inner]] of items.entries()) {
          const isMapValue = index === 1 && !checker.isTupleType(type);
          visit(item, inner, { ...at, keys: [...at.keys, ITEM, ...(isMapValue ? ["1"] : [])] });
        }
    }
  }

  function visitObject(type: ts.Type, view: View, at: Position): void {
    const rules = rulesOf(code, type);
    const printing = printingOf(code, type, rules, view);
    if (printing.kind === "own") return void found.steps.push(...printing.steps);
    const marked = rules ?? plainRulesOf(code, type);
    const isInInstance = at.isInInstance || type.isClass() || isDatabaseModel(type);
    const depth = at.depth + (readsByName(view) ? 0 : 1);

    const indexed = type.getStringIndexType();
    if (indexed)
      visit(indexed, into(view, view.read?.key ?? ITEM), { ...at, depth, keys: [...at.keys, view.read?.key ?? ITEM] });
    const members = readsByName(view) ? [type.getProperty(view.read!.key) ?? []].flat() : type.getProperties();
    for (const member of members) {
      const { name } = member;
      const byName = view.read?.key === name;
      const inner = (byName || isOwnField(code, member)) && into(view, name);
      if (!inner || marked?.hidden.has(name) || marked?.revealed.has(name)) continue;
      if (!byName && (isLibraryInternal(code, type, member) || isSeldomSet(code, member, at) || describesSecrets(name)))
        continue;
      if (!byName && isHiddenAsPassword(type, name, view)) continue;
      const held = checker.getTypeOfSymbol(member);
      // The keys of `Record<Screen, any>` are a list of names, and say nothing of what they hold.
      if (!byName && !member.declarations?.length && isUntyped(code, held)) continue;
      const kind = kindOfMember(code, project, type, member, at);
      const keys = [...at.keys, name];
      // A secret name that is read by itself is judged where it is read.
      const isJudgedHere = !byName || kindOfName(code, name, project) === "harmless";
      if (isJudgedHere && canHoldSecret(code, held, kind, inner)) {
        found.secrets.push({
          kind: kind === "connection string" ? kind : "name",
          owner: typeName(type),
          name,
          withObject: !byName,
          keys,
          isInInstance,
          isInOptional: at.isInOptional,
          isWeak: isWeakName(code, name, project),
          member: member.declarations?.[0],
        });
        continue;
      }
      const isInSecret = kind === "secret" && !isWeakName(code, name, project);
      const isInOptional = at.isInOptional || (!byName && (member.flags & code.ts.SymbolFlags.Optional) !== 0);
      visit(held, inner, { keys, depth, isInInstance: isInInstance && !byName, isInSecret, isInOptional });
    }
  }

  visit(root, rootView, { keys: [], depth: 0, isInInstance: false, isInSecret: isSecret, isInOptional: false });
  return { ...found, isCutShort: walk.isCutShort };
}
