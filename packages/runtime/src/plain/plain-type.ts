/** What a marked interface, type literal or schema compiles to. */
import { hidesValue } from "../decide/actions.js";
import { keyRules, paired } from "../decide/safe-defaults.js";
import { isPairValue } from "../detect/names/pairs.js";
import { printRecord } from "../print/collections.js";
import { printObject } from "../print/object.js";
import { DEFAULT_OPTIONS, shapeIfMarked, type Shape } from "../print/shape.js";
import { describe, type Definition, type Member } from "../protocol/definition.js";
import { NO_RULE, type Nested, type Opener, type Options, type Rule } from "../protocol/printing.js";
import { printUnmarkedInstance } from "../rules/declared.js";
import { AS_PROTECTED, joinMembers, overlay, refining } from "../rules/join.js";
import { remember } from "../values/remember.js";

export interface PlainDefinition extends Definition {
  /** It only holds marked types, so the safe defaults do not apply to it. */
  holder?: boolean;
  /** The rule for the keys that are not among its members. */
  rest?: Rule;
  copy?: DirectCopy;
}

/** Direct code that makes the masked copy for a JSON logger. */
export interface DirectCopy {
  /** Declines with `undefined` if a member is not of its declared type. */
  make(source: object, options: Options, members: readonly Member[]): Record<string, unknown> | undefined;
  /** The indexes of the members that `make` copies as they are, and leaves for the runtime to mask. */
  left: readonly number[];
}

/** A definition made ready for use. */
export class PlainType {
  readonly members: ReadonlyMap<string, Member>;
  readonly options: Options;

  constructor(readonly definition: PlainDefinition) {
    this.members = new Map(definition.members.map((member) => [member.name, member]));
    this.options = { ...DEFAULT_OPTIONS, ...definition.options };
  }

  private known: Nested | undefined;

  get nested(): Nested {
    return (this.known ??= toNested(() => this));
  }

  /**
   * Joins this type with the one that an object was protected with. Where both hide a member, that one's mask is used.
   */
  readonly under = remember((own: PlainType): PlainType => {
    const members = joinMembers(own.definition.members, this.definition.members, AS_PROTECTED);
    const { title, options, rest = this.definition.rest } = own.definition;
    return new PlainType({ title, options, rest, members });
  });
}

/** Where a `Nested`, or the `describe` method of a protected object, keeps the type that it stands for. */
export const TYPE: unique symbol = Symbol("tostringer.plainType");

export interface Typed {
  [TYPE]?: () => PlainType;
}

/** Asks with `in` first, since a strict proxy, such as envalid's, throws when it is read for a key that it lacks. */
export function protectedType(value: object): PlainType | undefined {
  return describe in value ? (value[describe] as Typed | undefined)?.[TYPE]?.() : undefined;
}

function toNested(type: () => PlainType): Nested & Typed {
  const overlaid = remember((shape: Shape) => overlay(shape, type().members));
  const open: Opener = (printer, value, rule) => {
    const own = protectedType(value);
    if (own) return printRecord(printer, value, { nested: type().under(own).nested });
    const shape = describe in value ? shapeIfMarked(value) : undefined;
    if (shape) return printObject(printer, value, overlaid(shape));
    const names = [...type().members.keys()];
    const hidden = names.filter((name) => hidesValue(type().members.get(name)));
    const present = (): string[] => names.filter((name) => name in value);
    return printUnmarkedInstance(printer, value, names, hidden, () => printRecord(printer, value, rule, present()));
  };
  const entry = (key: string): Rule => type().members.get(key) ?? type().definition.rest ?? NO_RULE;
  const nested: Nested & Typed = { entry, open, [TYPE]: type };
  return refining(nested, overlaid);
}

/** The rules for the inside of a value. The definition is read late, since types may refer to each other. */
export const plainType: (define: () => PlainDefinition) => Nested = remember((define: () => PlainDefinition) => {
  let known: PlainType | undefined;
  return toNested(() => (known ??= new PlainType(define())));
});

/** Generated code has a function for the rule of each printed value, and calls it only once. */
export const ruleOf: (define: () => Rule) => Rule = remember((define: () => Rule) => define());

export function typeIn(nested: Nested | undefined): PlainType | undefined {
  return (nested as Typed | undefined)?.[TYPE]?.();
}

type Describe = (() => Definition) & Typed;

/** So many lists of keys are remembered for each type, besides the one that it declares. */
const MAX_VARIANTS = 32;

/** Whether the declared members, and so their direct code, print just these keys in just this order. */
export function fitsDeclaration(members: readonly Member[], keys: readonly string[]): boolean {
  let at = 0;
  for (const { name, skip, optional, hide } of members) {
    if (skip) continue;
    if (name === keys[at]) at++;
    else if (!hide?.omits && (!optional || hide?.unread)) return false;
  }
  return at === keys.length;
}

/** An ORM's instance has getters for its members, and keeps their values in a property of its own. */
export function keepsMembersInside(source: object, { definition }: PlainType): boolean {
  return definition.members.some(
    (member) => hidesValue(member) && member.name in source && !Object.hasOwn(source, member.name),
  );
}

/** Types are open, so an object may have other keys, or the same in another order. */
function variantOf(type: PlainType, keys: readonly string[], owner: object): Definition {
  const { definition, members, options } = type;
  const inside = keepsMembersInside(owner, type) ? { nested: type.nested } : undefined;
  const memberFor = (name: string): Member => {
    const declared = members.get(name);
    if (declared) return { ...inside, ...declared, skip: false };
    const { shown, hiding } = keyRules(options)(name);
    // What hides the value of a pair depends on the object, and this member serves many.
    const auto = hiding({}) ?? (isPairValue(name) ? paired : undefined);
    return { ...inside, ...definition.rest, name, label: shown, auto, optional: true };
  };
  return { ...definition, members: keys.map(memberFor), code: undefined };
}

function describer(type: PlainType): (owner: object) => Describe {
  const method = (definition: Definition): Describe => Object.assign(() => definition, { [TYPE]: () => type });
  const asDeclared = method(type.definition);
  const variants = new Map<string, Describe>();
  return (owner) => {
    const keys = Object.keys(owner);
    if (fitsDeclaration(type.definition.members, keys)) return asDeclared;
    const signature = JSON.stringify(keys);
    if (!variants.has(signature)) {
      if (variants.size >= MAX_VARIANTS) variants.clear();
      variants.set(signature, method(variantOf(type, keys, owner)));
    }
    return variants.get(signature)!;
  };
}

/** Gives the `describe` method for an object of a type, by the keys that the object has now. */
export const describerFor = remember(describer);
